import type { Speaker } from '../language/speaker.ts';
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

const SQUARE = 56;
/** Room for the whole of any exercise. */
const PAD = { width: 80 * SQUARE, height: 80 * SQUARE, square: SQUARE };
const SCREEN_ONLY = /^(grid|heading|band|place:)/;

export function draw({ operation, timeline }: Exercise, speaker: Speaker, notation: Notation): Drawing {
  // Rounding is drawn before its last zeros are trimmed, since they are among the places asked for.
  const last = operation === 'round' ? momentsOf(timeline, 'cut')[0].index : timeline.length - 1;
  const { marks } = paintPaper(timeline.seek(last), { ...PAD, speaker, notation });
  return cropped(
    marks.filter(({ id }) => !SCREEN_ONLY.test(id)),
    SQUARE,
  );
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
