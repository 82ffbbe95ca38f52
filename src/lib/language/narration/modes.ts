import { fixed } from './fixed.ts';
import { floats } from './float.ts';
import { fractions } from './fractions.ts';
import type { Narrators } from './voice.ts';

export const modes: Narrators = { ...fixed, ...floats, ...fractions };
