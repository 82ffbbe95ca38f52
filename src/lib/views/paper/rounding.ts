import type { Figure } from '../../digits/figure.ts';
import { cellLength, cellText, ELLIPSIS, figureText } from '../../language/numerals.ts';
import { history, lastOf, stepOf } from '../../trace/lookup.ts';
import { line } from '../shapes.ts';
import { ROW, smallCarry } from './parts/columns.ts';
import { roomFor, ruled } from './parts/lines.ts';
import type { Painter, PaperTable } from './parts/pad.ts';
import { plan } from './parts/plan.ts';
import { Sheet } from './parts/sheet.ts';

/** In ems. */
const DIGIT_WIDTH = 0.52;

/** The number with a dotted line where it is cut, the 1 that rounding adds, and what is left. */
const roundDecimal: Painter<'round-decimal'> = (moment, pad) => {
  const { step } = moment;
  if (step.kind === 'far') {
    const text = (x: Figure): string => pad.speaker.numeral(figureText(x, pad.base, roomFor(pad, 1)));
    return ruled(pad, [
      { id: 'far', text: [{ text: text(step.a), role: 'first' }] },
      { id: 'near', text: [{ text: '≈ ' }, { text: text(step.result), role: 'result' }], lit: true },
    ]);
  }
  const { original, i, unit, sticky } = stepOf(moment, 'look');
  const up = step.kind !== 'look' && stepOf(moment, 'round').up;
  const result = moment.shown.result;
  const { scale, negative } = original;
  const isCut = step.kind === 'cut';
  const active = step.kind === 'add-one' || step.kind === 'carry' ? step.i : undefined;
  const top = Math.max(original.digits.length - 1, scale, i);
  // Signs stand clear of the column that a carry out of the top will need.
  const lastSum = lastOf(moment).previous()?.step;
  const margin = top + 1 + Number(lastSum?.kind === 'add-one' && lastSum.i > top);
  const sheet = new Sheet(
    pad,
    { left: margin, right: -Number(sticky), rows: ROW.places + 1 },
    // What is kept matters more than what is cut, past its first digit.
    { col: active ?? Math.max(i - 1, 0), also: margin },
  );

  // In a wide base the cut can fall inside a cell, which is then written in two parts, either side of the line.
  const inside = String(unit).length - 1;
  const edge = inside
    ? sheet.at(i, 0).x + (cellLength(pad.base) / 2 - inside) * DIGIT_WIDTH * sheet.fontSize
    : sheet.at(i - 0.5, 0).x;
  const split = (id: string, row: number, text: string, look: string, cutLook?: string): void => {
    if (!inside) return sheet.write(`${id}:${i}`, i, row, text, { look, appears: 'first' });
    const whole = text.padStart(inside + 1, '0');
    sheet.write(`${id}:${i}`, i, row, whole.slice(0, -inside), { x: edge - 2, anchor: 'end', look });
    if (cutLook)
      sheet.write(`${id}:cut`, i, row, whole.slice(-inside), { x: edge + 2, anchor: 'start', look: cutLook });
  };

  const kept = { length: top + 1, digitAt: (place: number) => original.digits.digitAt(place) };
  const look = (col: number): string =>
    col >= i ? 'first' : isCut ? 'muted' : step.kind === 'round' && col === i - 1 ? 'carry bold' : 'carry';
  sheet.number('original', kept, {
    row: ROW.a,
    scale,
    look: (col) => ((isCut && col < i) || (inside && col === i) ? null : look(col)),
  });
  if (inside)
    split(
      'original',
      ROW.a,
      cellText(kept.digitAt(i), pad.base, i < top),
      'first',
      isCut ? 'fallen' : 'carry',
    );
  if (negative) sheet.write('original:sign', margin, ROW.a, '−');
  if (sticky) sheet.write('sticky', -1, ROW.a, ELLIPSIS, { look: isCut ? 'muted' : 'carry', shrink: 0.8 });
  for (const col of isCut ? sheet.columns(0, i - 1) : []) {
    const text = cellText(original.digits.digitAt(col), pad.base, true);
    sheet.write(`fallen:${col}`, col, ROW.a + 0.3, text, { look: 'muted', from: sheet.at(col, ROW.a - 0.1) });
    sheet.strike(`fallen:${col}`, col, ROW.a + 0.3);
  }
  if (active !== undefined)
    sheet.band('band', { col: active, row: ROW.carry }, { col: active, row: ROW.answer });
  else if (!isCut)
    sheet.band('band', { col: unit > 1 ? i : i - 1, row: ROW.a }, { col: -Number(sticky), row: ROW.a });
  const [from, to] = [ROW.carry, ROW.answer + 0.5].map((row) => ({ x: edge, y: sheet.at(i, row).y }));
  if (sheet.sees(inside ? i : i - 0.5)) sheet.marks.push(line('cut', from, to, 'trail carry'));

  if (step.kind !== 'look')
    split(
      'added',
      ROW.b,
      up ? String(unit) : '0',
      up ? 'carry bold' : 'muted',
      up && !isCut ? 'muted' : undefined,
    );
  // Below zero it is the size that grows, so a plus sign there would be a false sum.
  if (step.kind !== 'look' && !negative) sheet.write('operator', margin, ROW.b, '+');
  sheet.rule('rule', ROW.b, margin, i);
  for (const { step: earlier, index } of history(moment)) {
    if (moment.index - index > sheet.left - sheet.right + 2) break;
    if (earlier.kind === 'carry' && index < moment.index)
      smallCarry(sheet, earlier.i + 1, ROW.carry, 1, earlier.i + 1 === active);
  }
  if (step.kind === 'carry')
    sheet.carry(
      `carry:${step.i}`,
      '1',
      { col: step.i, row: ROW.answer },
      { col: step.i + 1, row: ROW.carry },
    );
  if (active !== undefined || isCut) {
    const right = isCut ? i : 0;
    const reached = active ?? Infinity;
    const tone = (col: number): string => (col === active ? 'result bold' : 'result');
    sheet.number('answer', result.digits, {
      row: ROW.answer,
      right,
      scale: reached < scale ? 0 : result.scale,
      negative: isCut && result.negative,
      look: (col) => (col < i + Math.sign(inside) || col > reached ? null : tone(col)),
    });
    const trimmed = pad.amendments.cut ?? 0;
    const isInner = i < Math.max(right + trimmed + result.digits.length - 1, scale);
    const text = cellText(trimmed ? 0 : result.digits.digitAt(i - right), pad.base, isInner);
    const rest = !isCut ? 'muted' : i >= scale ? 'result' : undefined;
    if (inside) split('answer', ROW.answer, text, trimmed ? 'fallen' : tone(i), rest);
    for (const col of isCut ? sheet.columns(Math.max(scale, 0), i - 1) : [])
      sheet.write(`holder:${col}`, col, ROW.answer, cellText(0, pad.base, true), { look: 'result' });
  }
  sheet.places(ROW.places, top, 0, scale);
  return sheet.finish();
};

export const rounding = {
  'round-decimal': { paint: roundDecimal },
  round: { paint: plan },
} satisfies PaperTable;
