import type { Choice } from '../../common/options.ts';
import { en } from './page/en.ts';
import { pl } from './page/pl.ts';
import { ro } from './page/ro.ts';
import { zh } from './page/zh.ts';

export const page: Record<Choice<'lang'>, typeof en> = { en, ro, pl, zh };
