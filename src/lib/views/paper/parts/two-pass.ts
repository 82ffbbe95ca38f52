import { signOf } from '../../../language/notation.ts';
import { cellLength, cellText } from '../../../language/numerals.ts';
import { droppedZeros, ROW } from './columns.ts';
import type { Painter } from './pad.ts';
import { Sheet } from './sheet.ts';

/** Memory holds one row and overwrites it. Paper keeps what the first pass made, and settles it underneath. */
const [UNSETTLED, SETTLED, PLACES] = [ROW.answer, ROW.answer + 1, ROW.answer + 2];

export function twoPass(operator: 'add' | 'subtract'): Painter<'add-two-pass' | 'subtract-two-pass'> {
  const sign = operator === 'add' ? 1 : -1;
  return (moment, pad) => {
    const { step, shown, frame } = moment;
    const { base, finished } = pad;
    const { a, b } = shown;
    const answer = 'sum' in shown ? shown.sum : shown.difference;
    const { scale = 0 } = frame.setting;
    const digits = Math.max(a.length, b.length);
    const length = Math.max(digits, scale + 1);
    const active = 'i' in step ? step.i : undefined;
    const extent = { left: length, rows: PLACES + 1, characters: cellLength(base) + 1 };
    const sheet = new Sheet(pad, extent, { col: active ?? (finished ? undefined : 0) });
    const adding = step.kind === 'start' || step.kind === 'column';
    const lit = (look: string, now: boolean) => (col: number) =>
      finished
        ? undefined
        : step.kind === 'start'
          ? look
          : now && col === active
            ? `${look} bold`
            : undefined;

    if (active !== undefined)
      sheet.band('band', { col: active, row: ROW.carry }, { col: active, row: adding ? UNSETTLED : SETTLED });
    sheet.number('a', a, { row: ROW.a, scale, look: lit('first', adding) });
    sheet.number('b', b, { row: ROW.b, scale, look: lit('second', adding) });
    sheet.write('operator', length, ROW.b, signOf(pad.speaker, operator));
    sheet.rule('rule', ROW.b, length, 0);
    sheet.places(PLACES, Math.max(length, answer.length) - 1, 0, scale);

    const unsettled = (col: number): number => a.digitAt(col) + sign * b.digitAt(col);
    for (const col of sheet.columns(0, adding ? (active ?? -1) : digits - 1)) {
      const t = unsettled(col);
      const look = t < 0 || t >= base ? 'carry bold' : lit('result', adding)(col);
      sheet.write(`unsettled:${col}`, col, UNSETTLED, cellText(t, base), { look, appears: 'first' });
    }
    if (adding) return sheet.finish();

    const reached = step.kind === 'trim' ? digits : (active ?? -1);
    // A carry or a loan changes the next column at once.
    const written = reached + Number(step.kind === 'carry' || step.kind === 'borrow');
    sheet.rule('second-rule', UNSETTLED, length, 0);
    sheet.number('answer', answer, {
      row: SETTLED,
      look: (col) => (col > written && !finished ? null : (lit('result', true)(col) ?? 'result')),
    });
    for (const col of sheet.columns(1, reached)) {
      const changed = (unsettled(col) + base) % base !== answer.digitAt(col - (pad.amendments.cut ?? 0));
      if (changed) smallChange(sheet, col, sign, col === active);
    }
    if (step.kind === 'carry' || step.kind === 'borrow') {
      const [from, to] = [
        { col: step.i, row: UNSETTLED },
        { col: step.i + 1, row: ROW.carry },
      ];
      sheet.carry(`passed:${step.i}`, sign > 0 ? '+1' : '−1', from, to);
    }
    droppedZeros(sheet, moment, answer, SETTLED);
    return sheet.finish();
  };
}

/** The +1 or −1 that a column was handed, in small writing above it. */
export function smallChange(sheet: Sheet, col: number, sign: number, inUse: boolean): void {
  const look = inUse && !sheet.pad.finished ? 'carry bold' : 'carry';
  sheet.write(`handed:${col}`, col, ROW.carry + 0.1, sign > 0 ? '+1' : '−1', { look, shrink: 0.58 });
}
