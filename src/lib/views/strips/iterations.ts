import { DEFAULT_BASE } from '../../common/options.ts';
import { figureText } from '../../language/numerals.ts';
import { textOf } from '../../language/speaker.ts';
import { stepBefore } from '../../trace/lookup.ts';
import type { Moment } from '../../trace/moment.ts';
import { TABLED, tabledCalls, tableOf } from '../iterations/rows.ts';
import { drawRows } from '../iterations/table.ts';
import type { Mark } from '../marks.ts';
import { clamp, fittedSize } from '../shapes.ts';
import type { Strip } from './strip.ts';

const NARROW = 720;
const ROWS = 3;
const ROW_HEIGHT = 25;

/** Between two runs of a series, and while its sum is rounded, the last run stays in sight. */
function latestTabled(own: Moment, now: Moment): Moment {
  let moment = tabledCalls(now).length ? now : own;
  while (moment.index > 0 && !tabledCalls(moment).length && moment.index > own.index - 3)
    moment = stepBefore(moment);
  return moment;
}

/** The latest terms, guesses or products of a function, beside the rule that they follow. */
export const iterations: Strip = {
  name: 'iterations',
  routines: [...TABLED, 'settle'],
  height: (width) => (ROWS + Number(width < NARROW)) * ROW_HEIGHT + 4,
  paint(own, { width, height, speaker }, now) {
    const moment = latestTabled(own, now);
    // Given a whole panel, it writes larger and keeps more rows, with the rule over them.
    const isTall = height > 2 * ROWS * ROW_HEIGHT;
    const narrow = width < NARROW || isTall;
    const rowHeight = isTall ? clamp(width / 16, ROW_HEIGHT, height / 6) : ROW_HEIGHT;
    const count = isTall ? Math.floor(height / rowHeight) - 1 : ROWS;
    const frame = tabledCalls(moment).at(-1);
    const { caption, rows } = frame ? tableOf(moment, frame, speaker, count) : { caption: [], rows: [] };
    const base = now.options.base ?? DEFAULT_BASE;
    const left = narrow ? 14 : Math.max(0.26 * width, 290);
    const size = fittedSize(caption, (narrow ? width : left) - 28, 0.76 * rowHeight);
    const marks: Mark[] = [
      {
        type: 'text',
        id: 'caption',
        x: 14,
        y: (narrow ? 0.5 : ROWS / 2) * rowHeight,
        text: caption,
        size,
        anchor: 'start',
      },
      ...drawRows(rows, {
        left,
        top: narrow ? rowHeight : 0,
        width: width - left - 14,
        rowHeight,
        base,
        speaker,
        lit: now.index,
      }),
    ];
    const lines = rows.map(({ label, value }) => `${label}: ${speaker.numeral(figureText(value, base))}`);
    const hint = rows.some((row) => row.settled) ? speaker.text('view.iterations.settled') : undefined;
    return { marks, summary: [textOf(caption), ...lines].filter(Boolean).join('; '), hint };
  },
};
