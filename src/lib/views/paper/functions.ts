import type { PaperTable } from './pad.ts';

export const functions: PaperTable = {};
