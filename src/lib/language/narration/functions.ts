import { powers } from './powers.ts';
import { roots } from './roots.ts';
import { series } from './series.ts';
import type { Narrators } from './voice.ts';

export const functions: Narrators = { ...powers, ...roots, ...series };
