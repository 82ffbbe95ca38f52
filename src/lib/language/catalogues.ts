import type { Choice } from '../common/options.ts';
import { en } from './en/index.ts';
import { pl } from './pl/index.ts';
import { ro } from './ro/index.ts';
import type { Catalogue } from './speaker.ts';
import { zh } from './zh/index.ts';

export const CATALOGUES: Record<Choice<'lang'>, Catalogue> = { en, ro, pl, zh };
