import type { RoutineName } from '../../routines/routine.ts';
import { STRIPS, VIEWS } from '../../views/index.ts';
import type { Display } from '../link.ts';

export const PANEL_NAMES = [...Object.keys(VIEWS), 'code'];

/** All that a link's `views` can name. */
export const VIEW_NAMES = [...new Set([...PANEL_NAMES, ...STRIPS.map((strip) => strip.name)])];

/** A projector has room for one large view, so Present begins with the paper alone. */
export function chosenViews({ views, present }: Display): string[] {
  return views ?? (present ? ['paper'] : VIEW_NAMES);
}

/** The views worth offering for a calculation that has run these routines. */
export function offeredViews(routines = new Set<RoutineName>()): string[] {
  const strips = STRIPS.filter((strip) => strip.routines.some((routine) => routines.has(routine)));
  return [...new Set([...PANEL_NAMES, ...strips.map(({ name }) => name)])];
}
