import type { Choice } from '../common/options.ts';
import { ArrayDigits } from './array.ts';
import type { Digits, Upkeep } from './digits.ts';
import { ForwardDigits } from './forward.ts';
import { ListDigits } from './list.ts';
import { PrefixedDigits } from './prefixed.ts';

/** Takes ownership of `cells`, which are units first. */
type Layout = new (cells: number[], upkeep: Upkeep, capacity: number) => Digits;

export const LAYOUTS: Record<Choice<'layout'>, Layout> = {
  array: ArrayDigits,
  prefixed: PrefixedDigits,
  list: ListDigits,
  forward: ForwardDigits,
};
