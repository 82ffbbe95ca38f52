import { fixed } from './fixed.ts';
import { floats } from './float.ts';
import { fractions } from './fractions/index.ts';
import type { PaperTable } from './parts/pad.ts';

export const modes: PaperTable = { ...fixed, ...floats, ...fractions };
