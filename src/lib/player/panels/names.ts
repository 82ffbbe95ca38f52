import { STRIPS, VIEWS } from '../../views/index.ts';

export const PANEL_NAMES = [...Object.keys(VIEWS), 'code'];

/** All that a link's `views` can name. */
export const VIEW_NAMES = [...new Set([...PANEL_NAMES, ...STRIPS.map((strip) => strip.name)])];
