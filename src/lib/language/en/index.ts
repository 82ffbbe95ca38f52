import { reading } from './reading.ts';

export const en = { ...reading };

export type MessageKey = keyof typeof en;
