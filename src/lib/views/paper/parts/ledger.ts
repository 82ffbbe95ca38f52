import type { Sentence } from '../../../language/speaker.ts';
import type { Moment, RecordedFrame } from '../../../trace/moment.ts';
import { tableOf, type Table } from '../../iterations/rows.ts';
import { drawRows } from '../../iterations/table.ts';
import type { Mark } from '../../marks.ts';
import { clamp, fittedSize } from '../../shapes.ts';
import { HEADING, type Pad } from './pad.ts';

const MARGIN = 14;

function rowHeightOf(pad: Pad): number {
  return clamp(pad.width / 13, 26, 48);
}

/** Ruled lines: the caption, the latest rows, and under them the operation in hand. */
export function ledger(pad: Pad, { caption, rows }: Table, lit: number, foot?: Sentence): Mark[] {
  const rowHeight = rowHeightOf(pad);
  const count = Math.floor((pad.height - HEADING) / rowHeight);
  const d = Array.from({ length: count + 1 }, (_, at) => `M0 ${HEADING + at * rowHeight}H${pad.width}`).join(
    '',
  );
  const width = pad.width - 2 * MARGIN;
  const written = (id: string, text: Sentence, row: number): Mark => {
    const size = fittedSize(text, width, 0.62 * rowHeight);
    return { type: 'text', id, x: MARGIN, y: HEADING + (row + 0.5) * rowHeight, text, size, anchor: 'start' };
  };
  const area = {
    ...pad,
    left: MARGIN,
    top: HEADING + rowHeight,
    width,
    rowHeight,
    lit: pad.finished ? undefined : lit,
  };
  const marks: Mark[] = [
    { type: 'path', id: 'ruling', x: 0, y: 0, d, look: 'grid' },
    written('caption', caption, 0),
    ...drawRows(rows, area),
  ];
  if (!foot || pad.finished) return marks;
  const last = written('foot', foot, rows.length + 1);
  const band: Mark = {
    type: 'box',
    id: 'row:band',
    x: pad.width / 2,
    y: last.y,
    width: width + 12,
    height: rowHeight - 1,
    radius: 5,
    look: 'band',
  };
  return [...marks, ...(rows.at(-1)?.index === lit ? [] : [band]), last];
}

export function iterations(
  moment: Moment,
  pad: Pad,
  frame: RecordedFrame = moment.frame,
  foot?: Sentence,
): Mark[] {
  const count = Math.max(Math.floor((pad.height - HEADING) / rowHeightOf(pad)) - 2, 1);
  return ledger(pad, tableOf(moment, frame, pad.speaker, count), moment.index, foot);
}
