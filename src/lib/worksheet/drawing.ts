import type { Speaker } from '../language/speaker.ts';
import type { Timeline } from '../trace/timeline.ts';
import type { Mark, Notation, TextMark } from '../views/marks.ts';
import { paintPaper } from '../views/paper/index.ts';
import type { Exercise } from './exercises.ts';
import { momentsOf } from './features.ts';

/** Finished working from the paper view, cropped to its writing. */
export interface Drawing {
  marks: Mark[];
  viewBox: string;
  /** Its size, in squares of the paper. */
  columns: number;
  rows: number;
}

/** Wide enough for any exercise, and high enough for all but a long division. */
const PAD = { width: 4000, height: 420 };
/** The paper view writes a digit at this share of its square. */
const DIGIT_SIZE = 0.7;
const SCREEN_ONLY = /^(grid|heading|band|place:|skipped)/;
const DIVISION_LINE = /^(taken|rest)\d/;

export function draw({ operation, timeline }: Exercise, speaker: Speaker, notation: Notation): Drawing {
  const paint = (index: number): Mark[] =>
    paintPaper(timeline.seek(index), { ...PAD, speaker, notation }).marks.filter(
      ({ id }) => !SCREEN_ONLY.test(id),
    );
  // Rounding is drawn before its last zeros are trimmed, since they are among the places asked for.
  const last = operation === 'round' ? momentsOf(timeline, 'cut')[0].index : timeline.length - 1;
  const marks = paint(last);
  const square = Math.max(...textsOf(marks).map(({ size }) => size)) / DIGIT_SIZE;
  if (operation !== 'divide') return cropped(marks, square);
  const head = marks.filter(({ id }) => !DIVISION_LINE.test(id));
  return cropped([...head, ...divisionLines(timeline, paint, square)], square);
}

/** The paper view scrolls a long division. This takes each line from the last picture that has it, and unrolls them. */
function divisionLines(timeline: Timeline, paint: (index: number) => Mark[], square: number): Mark[] {
  const subtractions = momentsOf(timeline, 'subtract').map(({ index }) => index);
  const lines = new Map<string, Mark>();
  let firstFoot: number | undefined;
  [...subtractions, timeline.length - 1].forEach((index, at) => {
    const marks = paint(index).filter(({ id }) => DIVISION_LINE.test(id));
    const foot = Math.max(...textsOf(marks).map(({ y }) => y));
    firstFoot ??= foot;
    const scrolled = firstFoot + 2 * square * Math.min(at, subtractions.length - 1) - foot;
    for (const mark of marks) lines.set(mark.id, { ...mark, y: mark.y + scrolled });
  });
  return [...lines.values()];
}

function textsOf(marks: Mark[]): TextMark[] {
  return marks.filter((mark) => mark.type === 'text');
}

function cropped(marks: Mark[], square: number): Drawing {
  const span = (axis: 'x' | 'y'): [start: number, length: number] => {
    const places = textsOf(marks).map((mark) => mark[axis]);
    const start = Math.min(...places) - 0.6 * square;
    return [start, Math.max(...places) + 0.6 * square - start];
  };
  const [[x, width], [y, height]] = [span('x'), span('y')];
  return { marks, viewBox: `${x} ${y} ${width} ${height}`, columns: width / square, rows: height / square };
}
