import type { Figure } from '../../../digits/figure.ts';
import {
  cellLength,
  cellText,
  ELLIPSIS,
  figureText,
  inTens,
  superscript,
} from '../../../language/numerals.ts';
import { signOf } from '../../../language/notation.ts';
import { ruleOf } from '../../../numbers/rule.ts';
import { isZero } from '../../../routines/cells.ts';
import { findStep, history, stepOf } from '../../../trace/lookup.ts';
import { line } from '../../shapes.ts';
import { ROW, smallCarry } from '../parts/columns.ts';
import { roomFor, ruled } from '../parts/lines.ts';
import type { Painter, PaperTable } from '../parts/pad.ts';
import { plan } from '../parts/plan.ts';
import { Sheet } from '../parts/sheet.ts';
import { around, neighbours, reasonFor } from './neighbours.ts';
import { withNumberLine, type NumberLine } from './number-line.ts';

/** In ems. */
const DIGIT_WIDTH = 0.52;

/** The number with a dotted line where it is cut, the 1 that rounding adds, and what is left. */
const columns: Painter<'round-decimal'> = (moment, pad) => {
  const { step } = moment;
  const { original, i, unit, sticky } = stepOf(moment, 'look');
  const up = step.kind !== 'look' && stepOf(moment, 'round').up;
  const result = moment.shown.result;
  const { scale, negative } = original;
  const isCut = step.kind === 'cut';
  const active = step.kind === 'add-one' || step.kind === 'carry' ? step.i : undefined;
  const top = Math.max(original.digits.length - 1, scale, i);
  // Signs stand clear of the column that a carry out of the top could need, whichever way it is decided.
  let nines = i + 1;
  while (original.digits.digitAt(nines) === pad.base - 1) nines++;
  const mayGrow = nines > top && original.digits.digitAt(i) + unit >= pad.base;
  const margin = top + 1 + Number(mayGrow);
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
  const split = (id: string, row: number, text: string, look: string, restLook?: string): void => {
    if (!inside) return sheet.write(`${id}:${i}`, i, row, text, { look, appears: 'first' });
    const whole = text.padStart(inside + 1, '0');
    sheet.write(`${id}:${i}`, i, row, whole.slice(0, -inside), { x: edge - 2, anchor: 'end', look });
    if (restLook)
      sheet.write(`${id}:cut`, i, row, whole.slice(-inside), {
        x: edge + 2,
        anchor: 'start',
        look: restLook,
      });
  };

  const kept = { length: top + 1, digitAt: (place: number) => original.digits.digitAt(place) };
  const cutLook = step.kind === 'round' ? 'carry' : 'first';
  const look = (col: number): string =>
    col >= i ? 'first' : step.kind === 'round' && col === i - 1 ? 'carry bold' : cutLook;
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
      isCut ? 'fallen' : cutLook,
    );
  // A carry out of the top is added to a zero that nobody wrote.
  if (active === top + 1)
    sheet.write('original:zero', active, ROW.a, '0', { look: 'first', appears: 'first' });
  if (negative) sheet.write('original:sign', margin, ROW.a, '−');
  if (sticky) sheet.write('sticky', -1, ROW.a, ELLIPSIS, { look: isCut ? 'muted' : cutLook, shrink: 0.8 });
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
      up && !isCut ? 'carry' : undefined,
    );
  // Below zero it is the size that grows, so a plus sign there would be a false sum.
  if (step.kind !== 'look' && !negative) sheet.write('operator', margin, ROW.b, '+');
  if (step.kind !== 'look') sheet.rule('rule', ROW.b, margin, i);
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
    const rest = !isCut || i >= scale ? 'result' : undefined;
    if (inside) split('answer', ROW.answer, text, trimmed ? 'fallen' : tone(i), rest);
    for (const col of isCut ? sheet.columns(Math.max(scale, 0), i - 1) : [])
      sheet.write(`holder:${col}`, col, ROW.answer, cellText(0, pad.base, true), { look: 'result' });
  }
  sheet.places(ROW.places, top, 0, scale);
  return sheet.finish();
};

const roundDecimal: Painter<'round-decimal'> = (moment, pad) => {
  const { step } = moment;
  const { base, speaker } = pad;
  const write: NumberLine['write'] = (x, most) => speaker.numeral(figureText(x, 10, most, true));
  if (step.kind === 'far') {
    const text = (x: Figure, most = roomFor(pad, 1)): string => speaker.numeral(figureText(x, base, most));
    const tail = isZero(step.a.digits) && !step.up ? 'nothing' : 'below-half';
    const scene: NumberLine = {
      ...neighbours(step.a, base, step.places, false, tail),
      value: (most) => [{ text: text(step.a, most), role: 'first' }],
      write,
      choice: { up: step.up, reason: reasonFor(step.rounding, tail) },
    };
    return withNumberLine(pad, scene, (pad) =>
      ruled(pad, [
        { id: 'far', text: [{ text: text(step.a), role: 'first' }] },
        { id: 'near', text: [{ text: '≈ ' }, { text: text(step.result), role: 'result' }], lit: true },
      ]),
    );
  }
  const { original, places, sticky } = stepOf(moment, 'look');
  const decision = findStep(moment, 'round');
  const scene: NumberLine = {
    ...neighbours(original, base, places, sticky, decision?.tail),
    value: (most) => [
      { text: write(inTens(original, base), most) + (sticky ? ELLIPSIS : ''), role: 'first' },
    ],
    write,
  };
  if (decision && step.kind !== 'look')
    scene.choice = { up: decision.up, reason: reasonFor(decision.rounding, decision.tail) };
  return withNumberLine(pad, scene, (pad) => columns(moment, pad));
};

/** Where a division counts the units of the last place kept, the line is marked in those units. */
const round: Painter<'round'> = (moment, pad) => {
  const { step } = moment;
  if (step.kind === 'count') return plan(moment, pad);
  const { a, places } = stepOf(moment, 'count');
  const { base, speaker } = pad;
  const write: NumberLine['write'] = (x, most) => speaker.numeral(figureText(x, base, most));
  const sign = signOf(speaker, places > 0 ? 'multiply' : 'divide');
  const inUnits = places ? ` ${sign} 10${superscript(Math.abs(places))}` : '';
  const scene: NumberLine = {
    ...around({ ...step.count, negative: a.negative }, base, step.percent / 100, step.tail),
    value: (most) => [{ text: write(a, most), role: 'first' }, { text: inUnits }],
    write,
    choice: { up: step.up, reason: reasonFor(ruleOf(moment.options).rounding, step.tail) },
  };
  return withNumberLine(pad, scene, (pad) => plan(moment, pad));
};

export const rounding = {
  'round-decimal': { paint: roundDecimal, hasDiagram: true },
  round: { paint: round, hasDiagram: true },
} satisfies PaperTable;
