import { float } from './float/index.ts';
import type { Strip } from './strip.ts';

export const modes: Strip[] = [float];
