import { DEFAULT_BASE } from '../../common/options.ts';
import { cellText } from '../../language/numerals.ts';
import type { Moment } from '../../trace/moment.ts';
import type { Mark } from '../marks.ts';
import { isLast } from '../paper/heading.ts';
import type { Row } from './rows.ts';

/** Past this, the page would hold too many elements. */
const MOST_CELLS = 1000;

/** Host pages may read a finished result from its `[data-digit]` marks, so those outside the window are there too. */
export function withUnseenDigits(
  marks: Mark[],
  { name, role, register, raw }: Row,
  moment: Moment,
  window: { start: number; count: number; topFirst: boolean },
): Mark[] {
  if (role !== 'result' || raw || !register || register.length > MOST_CELLS || !isLast(moment)) return marks;
  const between = (from: number, to: number): Mark[] =>
    Array.from({ length: Math.max(Math.min(to, register.length) - from, 0) }, (_, at) => ({
      type: 'text',
      id: `${name}:unseen:${from + at}`,
      x: 0,
      y: 0,
      size: 0,
      text: cellText(register.digitAt(from + at), moment.options.base ?? DEFAULT_BASE),
      isDigit: true,
      unseen: true,
    }));
  const [low, high] = [between(0, window.start), between(window.start + window.count, Infinity)];
  return window.topFirst ? [...high.reverse(), ...marks, ...low.reverse()] : [...low, ...marks, ...high];
}
