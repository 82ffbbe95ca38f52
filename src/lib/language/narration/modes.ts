import { fixed } from './modes/fixed.ts';
import { floats } from './modes/floats.ts';
import { fractions } from './modes/fractions.ts';
import type { Narrators } from './voice.ts';

export const modes: Narrators = { ...fixed, ...floats, ...fractions };
