import type { Numeral } from '../../../digits/digits.ts';
import { cellText } from '../../../language/numerals.ts';
import { CODE_OF_ZERO } from '../../../routines/load/text.ts';
import type { Mark } from '../../marks.ts';
import { arrow, clamp, fittedSize } from '../../shapes.ts';
import { moved } from './moved.ts';
import type { Pad } from './pad.ts';
import { Sheet } from './sheet.ts';

/** One row of a table that has a column for each cell. It gives nothing for a square not yet written. */
export interface Stage {
  name: 'text' | 'code' | 'cell' | 'copy';
  tone: string;
  at(col: number): string | undefined;
}

/** Each column goes down through the stages, whose names stand in the margin. */
export function stageTable(
  pad: Pad,
  stages: Stage[],
  length: number,
  active: number | undefined,
  scale = 0,
): Mark[] {
  const margin = clamp(pad.width / 8, 48, Math.max(110, pad.height / 4));
  const rowOf = (at: number): number => (stages.length > 2 ? 1.5 : 2) * at;
  const bottom = rowOf(stages.length - 1);
  const sheet = new Sheet(
    { ...pad, width: pad.width - margin },
    { left: length - 1, rows: bottom + 2 },
    { col: active },
  );
  if (active !== undefined) sheet.band('band', { col: active, row: 0 }, { col: active, row: bottom });
  const names = stages.map(({ name, tone, at }, index): Mark => {
    const row = rowOf(index);
    for (const col of sheet.columns(0, length - 1)) {
      const text = at(col);
      const lit = col === active && !pad.finished;
      const look = `${tone} ${name === 'text' ? 'code' : ''} ${lit ? 'bold' : ''}`;
      const from = index ? sheet.at(col, rowOf(index - 1)) : undefined;
      if (text)
        sheet.write(`${name}:${col}`, col, row, text, { look, from, shrink: name === 'code' ? 0.66 : 1 });
      if (!lit || !index) continue;
      const tail = sheet.at(col, rowOf(index - 1) + 0.42);
      sheet.marks.push(...arrow(`down:${col}:${index}`, tail, tail, sheet.at(col, row - 0.42)));
    }
    const text = pad.speaker.text(`storage.${name}`);
    const size = fittedSize(text, margin - 12, 0.27 * margin);
    return {
      type: 'text',
      id: `name:${name}`,
      x: 10,
      y: sheet.at(0, row).y,
      text,
      size,
      anchor: 'start',
      look: 'label muted',
    };
  });
  sheet.places(bottom + 1, length - 1, 0, scale);
  return [...moved(sheet.finish(), margin, 0), ...names];
}

export function cellStage({ base }: Pad, number: Numeral, tone: string, name: Stage['name'] = 'cell'): Stage {
  return { name, tone, at: (col) => (col < number.length ? cellText(number.digitAt(col), base) : undefined) };
}

/** A wide cell has several characters, and no room for all their codes. */
export function codeStages({ base }: Pad, number: Numeral, isDone: (col: number) => boolean): Stage[] {
  const at = (col: number): string | undefined =>
    isDone(col) ? String(number.digitAt(col) + CODE_OF_ZERO) : undefined;
  return base === 10 ? [{ name: 'code', tone: 'muted', at }] : [];
}
