import type { Part, Sentence } from '../../../language/speaker.ts';
import type { Mark, Point } from '../../marks.ts';
import { fittedSize, textWidth } from '../../shapes.ts';
import type { Room } from '../parts/diagram.ts';

/** The pieces of the growing square, and where they go. */

/** Sides, as parts of the frame's: the square while an L is laid, and an L's outer edge if it fits or overflows. */
export const SIDE = { inner: 0.72, short: 0.93, full: 1, over: 1.08 };
/** The height of the notes beside or under the square, in ems. */
const NOTES = 8.2;
const GAP = 10;

export interface Plan {
  /** The frame's top left corner and side. */
  corner: Point;
  side: number;
  notes: Point & { width: number };
  em: number;
}

/** The notes go under the square or beside it, whichever leaves it larger. Its left has room for `length` digits. */
export function planOf({ width, height }: Room, length: number): Plan {
  const plans = [false, true].map((isBeside): Plan => {
    const em = Math.max(isBeside ? Math.min(width / 23, height / 10) : Math.min(width / 14, height / 21), 11);
    const left = GAP + (0.5 * length + 0.4) * em;
    const across = (isBeside ? 0.53 * width : width - GAP) - left;
    const down = height - 1.6 * em - (isBeside ? 4 : NOTES * em);
    const side = Math.max(Math.min(across, down) / SIDE.over, 20);
    const outer = SIDE.over * side;
    if (!isBeside) {
      const corner = { x: Math.max(left, (width - side) / 2), y: 1.6 * em };
      return { corner, side, em, notes: { x: GAP, y: corner.y + outer, width: width - 2 * GAP } };
    }
    const corner = { x: left, y: 1.6 * em + (down - outer) / 2 };
    const x = left + outer + 0.5 * em;
    return { corner, side, em, notes: { x, y: (height - NOTES * em) / 2, width: width - x - GAP } };
  });
  return plans[1].side > plans[0].side ? plans[1] : plans[0];
}

function box(id: string, { x, y }: Point, width: number, height: number, look: string): Mark {
  return {
    type: 'box',
    id: `square:${id}`,
    x: x + width / 2,
    y: y + height / 2,
    width,
    height,
    look,
    appears: 'first',
  };
}

export function label(id: string, at: Point, text: Sentence, width: number, em: number, look?: string): Mark {
  return { type: 'text', id: `square:${id}`, ...at, text, size: fittedSize(text, width, em), look };
}

/** A point of the frame, by parts of its side. */
export function within({ corner, side }: Plan, x: number, y: number): Point {
  return { x: corner.x + x * side, y: corner.y + y * side };
}

export function piece(
  plan: Plan,
  id: string,
  [left, right]: number[],
  [top, bottom]: number[],
  look: string,
): Mark {
  return box(id, within(plan, left, top), (right - left) * plan.side, (bottom - top) * plan.side, look);
}

/** A length, written over the square, and to its left too if it is short. */
export function lengths(plan: Plan, id: string, from: number, to: number, part: Part): Mark[] {
  const { corner, side, em } = plan;
  const { x, y } = within(plan, (from + to) / 2, (from + to) / 2);
  const size = fittedSize([part], 1.2 * (corner.x - GAP), em);
  const beside: Mark = {
    type: 'text',
    id: `square:${id}:left`,
    x: corner.x - 0.3 * em,
    y,
    text: [part],
    size,
    anchor: 'end',
    look: 'bold',
  };
  const over = label(
    `${id}:top`,
    { x, y: corner.y - 0.75 * em },
    [part],
    Math.max(0.8 * (to - from), 0.35) * side,
    em,
    'bold',
  );
  return size < 0.8 * em ? [over] : [over, beside];
}

/** The square so far, with its side and its area. */
export function grown(plan: Plan, share: number, side: Part, area: Part = { text: `${side.text}²` }): Mark[] {
  const middle = within(plan, share / 2, share / 2);
  const fits = textWidth([area], 9) < share * plan.side;
  return [
    piece(plan, 'so-far', [0, share], [0, share], 'lit first'),
    ...(fits ? [label('area', middle, [area], share * plan.side, 1.2 * plan.em)] : []),
    ...lengths(plan, 'side', 0, share, side),
  ];
}

/** The two arms and the corner, from the square's edge out to `edge`. */
export function ell(plan: Plan, id: string, from: number, edge: number, arms: string, corner = arms): Mark[] {
  return [
    piece(plan, `${id}:right`, [from, edge], [0, from], arms),
    piece(plan, `${id}:under`, [0, from], [from, edge], arms),
    piece(plan, `${id}:corner`, [from, edge], [from, edge], corner),
  ];
}

export function note(
  { notes, em }: Plan,
  id: string,
  row: number,
  text: Sentence,
  size = em,
  look?: string,
): Mark {
  return label(id, { x: notes.x + notes.width / 2, y: notes.y + row * em }, text, notes.width, size, look);
}

/** The L laid straight: both arms end to end, then the corner. Its length is the doubled root with the digit after it. */
export function straightened(plan: Plan, arm: Part, digit: Part, hasCorner: boolean): Mark[] {
  const { notes, em } = plan;
  const thick = 1.6 * em;
  const square = Math.max(thick, Math.min(textWidth([digit], 0.7 * em), notes.width / 5));
  const long = Math.min((notes.width - 2 * square) / 2, SIDE.inner * plan.side);
  const left = notes.x + (notes.width - 2 * long - 2 * square) / 2;
  const y = notes.y + 3.3 * em;
  const middle = (SIDE.inner + 1) / 2;
  const laid = (id: string, x: number, width: number, part: Part, look: string, from: Point): Mark[] => [
    { ...box(`straight:${id}`, { x, y }, width, thick, look), from },
    ...(textWidth([part], 8) <= width
      ? [label(`straight:${id}:length`, { x: x + width / 2, y: y + thick / 2 }, [part], width, 0.9 * em)]
      : []),
  ];
  const beside = { x: left + 2 * long + 1.5 * square, y: y + thick / 2 };
  return [
    ...laid('under', left, long, arm, 'lit second', within(plan, SIDE.inner / 2, middle)),
    ...laid('right', left + long, long, arm, 'lit second', within(plan, middle, SIDE.inner / 2)),
    ...(hasCorner
      ? laid('corner', left + 2 * long, square, digit, 'lit result', within(plan, middle, middle))
      : []),
    ...(textWidth([digit], 8) <= square
      ? [
          label(
            'straight:width',
            { ...beside, x: beside.x - (hasCorner ? 0 : square) },
            [digit],
            square,
            em,
            'bold',
          ),
        ]
      : []),
  ];
}
