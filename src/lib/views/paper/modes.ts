import { fixed } from './modes/fixed.ts';
import { floats } from './modes/floats.ts';
import { fractions } from './modes/fractions.ts';
import type { PaperTable } from './pad.ts';

export const modes: PaperTable = { ...fixed, ...floats, ...fractions };
