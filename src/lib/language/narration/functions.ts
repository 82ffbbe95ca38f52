import { powers } from './power.ts';
import { roots } from './root.ts';
import { series } from './series.ts';
import type { Narrators } from './voice.ts';

export const functions: Narrators = { ...powers, ...roots, ...series };
