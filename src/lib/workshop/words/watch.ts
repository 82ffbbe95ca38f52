import type { Choice } from '../../common/options.ts';

const en = {};

export const watch: Record<Choice<'lang'>, Record<keyof typeof en, string>> = { en, ro: {}, pl: {}, zh: {} };
