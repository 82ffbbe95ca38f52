import type { Choice } from '../common/options.ts';
import { en, type MessageKey } from './en/index.ts';

export type Catalogue = Record<MessageKey, string>;

export const CATALOGUES: { en: Catalogue } & Partial<Record<Choice<'lang'>, Catalogue>> = { en };
