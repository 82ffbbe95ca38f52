import type { Narrators } from './voice.ts';

export const storage: Narrators = {};
