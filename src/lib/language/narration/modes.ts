import type { Narrators } from './voice.ts';

export const modes: Narrators = {};
