import type { Part, Sentence } from '../../../language/speaker.ts';
import type { Mark } from '../../marks.ts';
import { line, textWidth } from '../../shapes.ts';
import { HEADING, type Pad } from '../parts/pad.ts';

export interface NamedLine {
  name?: string;
  text: Sentence;
  /** Set flush right, so that the values of the lines can be added in columns. */
  value?: Part;
  /** Whether a rule goes above it. */
  isSum?: boolean;
  lit?: boolean;
}

const ROWS = 4;
const NAME = 0.72;

/** Up to four equations with their names in the margin, as large as the paper allows. */
export function namedLines(pad: Pad, lines: NamedLine[]): Mark[] {
  const pitch = Math.min((pad.height - HEADING) / ROWS, pad.width / 6);
  const widest = (of: (each: NamedLine) => string | Sentence): number =>
    Math.max(...lines.map((each) => textWidth(of(each), 1, 0.54)));
  const [names, texts, values] = [
    NAME * widest(({ name }) => (name ? `${name}   ` : '')),
    widest(({ text }) => text),
    widest(({ value }) => value?.text ?? ''),
  ];
  const ems = names + texts + values;
  const size = Math.min(0.72 * pitch, (pad.width - 24) / ems, 72);
  const left = (pad.width - ems * size) / 2;
  const [start, end] = [left + names * size, left + ems * size];
  const top = (HEADING + pad.height - pitch * (lines.length > 2 ? ROWS : lines.length)) / 2;
  return lines.flatMap(({ name, text, value, isSum, lit }, row) => {
    const [id, y] = [`named:${row}`, top + (row + 0.5) * pitch];
    const marks: Mark[] = [];
    if (lit && !pad.finished) {
      const box = { width: end - left + 16, height: pitch - 3, radius: 6 };
      marks.push({ type: 'box', id: 'named:band', x: pad.width / 2, y, ...box, look: 'band' });
    }
    if (isSum)
      marks.push(line('named:rule', { x: left, y: y - pitch / 2 }, { x: end, y: y - pitch / 2 }, 'rule'));
    if (name) {
      const style = { size: Math.max(NAME * size, 8), anchor: 'start', look: 'label muted' } as const;
      marks.push({ type: 'text', id: `${id}:name`, x: left, y, text: name, ...style });
    }
    if (!value) return [...marks, { type: 'text', id, x: start, y, text, size, anchor: 'start' }];
    return [
      ...marks,
      { type: 'text', id, x: start + texts * size, y, text, size, anchor: 'end' },
      { type: 'text', id: `${id}:value`, x: end, y, text: [value], size, anchor: 'end' },
    ];
  });
}
