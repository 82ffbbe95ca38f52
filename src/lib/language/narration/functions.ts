import type { Narrators } from './voice.ts';

export const functions: Narrators = {};
