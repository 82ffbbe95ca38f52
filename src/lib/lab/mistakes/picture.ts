import type { Moment } from '../../trace/moment.ts';
import { stripAt, STRIPS, VIEWS } from '../../views/index.ts';
import type { Picture, Surface } from '../../views/marks.ts';

/** The array, which shows the cells as they really are; or for a series, the table of its sums. */
export function paintStep(moment: Moment, surface: Surface): Picture {
  const found = stripAt(moment, STRIPS);
  return found ? found.strip.paint(found.own, surface, found.now) : VIEWS.array(moment, surface);
}
