import type { Choice } from '../common/options.ts';
import type { MessageKey } from '../common/message.ts';
import { en } from './en/index.ts';
import { pl } from './pl/index.ts';
import { ro } from './ro/index.ts';
import { zh } from './zh/index.ts';

export type Catalogue = Record<MessageKey, string>;

export const CATALOGUES: Record<Choice<'lang'>, Catalogue> = { en, ro, pl, zh };
