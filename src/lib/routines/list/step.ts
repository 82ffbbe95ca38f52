import type { Numeral } from '../../digits/digits.ts';
import type { Step } from '../routine.ts';

/** Making a node and setting its links. `list` is the number before it grew, and `name` is its variable. */
export type PushStep =
  | Step<'make', { name: string; digit: number; list: Numeral }>
  | Step<'point' | 'point-back' | 'alone' | 'join', { name: string; digit: number }>;
