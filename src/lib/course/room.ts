import type { Link } from '../player/link.ts';
import { PANEL_NAMES } from '../player/panels/names.ts';
import { STRIPS } from '../views/index.ts';

/** In pixels, each with the gap that comes with it. */
const CALLS_ROW = 27;
const STRIP_FRAME = 44;
/** Below this width a strip lies among the other views, and takes no room of its own. */
const NARROW = 640;

/** How much taller a player will be once it runs: its breadcrumbs, and a strip above its panels, come only then. */
export function roomToCome({ options, display: { views = [] } }: Link, width: number): number {
  const strips = STRIPS.filter(({ name }) => views.includes(name)).map((strip) => strip.height(width));
  const isStripLate =
    width >= NARROW && strips.length > 0 && views.some((name) => PANEL_NAMES.includes(name));
  const calls = options.detail ? CALLS_ROW : 0;
  return calls + (isStripLate ? STRIP_FRAME + Math.max(...strips) : 0);
}
