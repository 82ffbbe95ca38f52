import type { Strip } from './strip.ts';

export const functions: Strip[] = [];
