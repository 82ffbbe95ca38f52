import { butterflies } from './butterflies.ts';
import type { Strip } from './strip.ts';
import { tree } from './tree.ts';

export const products: Strip[] = [tree, butterflies];
