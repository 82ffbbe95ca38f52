import { placeOf } from '../../trace/lookup.ts';
import type { Moment } from '../../trace/moment.ts';
import { longestOf } from '../../trace/register.ts';
import { labelOf, numbersOf } from './numbers.ts';

/** The most room that any step of a run needs, so that the views keep their scale from one routine to the next. */
export interface Extent {
  rows: number;
  /** The most cells in a number, and the most characters in a row's name. */
  cells: number;
  label: number;
  hasCarry: boolean;
  /** Whether the lowest cell of some number is not its units. */
  hasScale: boolean;
  /** The most characters in a cell, where the base does not tell. */
  characters?: number;
}

/** By now a run has shown nearly all that it will, and looking further would hold up the first picture. */
const MOST_STEPS_MEASURED = 600;
const NOTHING: Extent = { rows: 1, cells: 1, label: 3, hasCarry: false, hasScale: false };

const measured = new WeakMap<Moment['run'], { steps: number; extent: Extent }>();

export function extentOf(moment: Moment): Extent {
  const { run } = moment;
  const steps = Math.min(run.length, MOST_STEPS_MEASURED);
  let known = measured.get(run);
  if (known?.steps !== steps) {
    const moments = Array.from({ length: steps }, (_, index) => moment.at(index) ?? moment);
    const last = moment.at(run.length - 1) ?? moment;
    measured.set(run, (known = { steps, extent: [...moments, last].reduce(widened, NOTHING) }));
  }
  return widened(known.extent, moment);
}

function widened(extent: Extent, moment: Moment): Extent {
  const { step, frame } = moment;
  if (step.kind === 'failure') return extent;
  const numbers = numbersOf(moment);
  const isPastPoint = Boolean(frame.setting.scale) || (placeOf(step) ?? 0) < 0;
  return {
    rows: Math.max(extent.rows, numbers.length),
    cells: Math.max(extent.cells, ...numbers.map(([, figure]) => (figure ? longestOf(figure.digits) : 0))),
    label: Math.max(extent.label, ...numbers.map((named) => labelOf(named, moment).length)),
    hasCarry: extent.hasCarry || 'carry' in step || 'borrow' in step,
    hasScale: extent.hasScale || isPastPoint || numbers.some(([, figure]) => figure?.scale),
  };
}
