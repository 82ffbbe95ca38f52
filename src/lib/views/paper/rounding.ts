import { widthOf, type Figure } from '../../digits/figure.ts';
import { cellText, ELLIPSIS, figureText } from '../../language/numerals.ts';
import type { RoundStep } from '../../numbers/round-decimal.ts';
import { history } from '../../trace/moment.ts';
import { line } from '../shapes.ts';
import { ROW, smallCarry } from './columns.ts';
import { roomFor, ruled } from './lines.ts';
import type { Painter, PaperTable } from './pad.ts';
import { Sheet } from './sheet.ts';

type Of<Kind> = Extract<RoundStep, { kind: Kind }>;

/** The number with a dotted line where it is cut, the 1 that rounding adds, and what is left. */
const roundDecimal: Painter<RoundStep> = (moment, pad) => {
  const { step, frame } = moment;
  if (step.kind === 'far') {
    const text = (x: Figure): string => pad.speaker.numeral(figureText(x, pad.base, roomFor(pad, 1)));
    return ruled(pad, [
      { id: 'far', text: [{ text: text(step.a), role: 'first' }] },
      { id: 'near', text: [{ text: '≈ ' }, { text: text(step.result), role: 'result' }], lit: true },
    ]);
  }
  const { original, i, unit, sticky } = moment.at(frame.first)!.step as Of<'look'>;
  const up = step.kind !== 'look' && (moment.at(frame.first + 1)!.step as Of<'round'>).up;
  const result = moment.shown.result as Figure;
  const { scale, negative } = original;
  const isCut = step.kind === 'cut';
  const active = step.kind === 'add-one' || step.kind === 'carry' ? step.i : undefined;
  const top = Math.max(original.digits.length - 1, scale, i);
  const sheet = new Sheet(
    pad,
    { left: top + 1 + Number(negative), right: -Number(sticky), rows: ROW.places + 1 },
    { col: active ?? i },
  );

  const kept = { length: top + 1, digitAt: (place: number) => original.digits.digitAt(place) };
  const look = (col: number): string =>
    col >= i ? 'first' : isCut ? 'muted' : step.kind === 'round' && col === i - 1 ? 'carry bold' : 'carry';
  sheet.number('original', kept, {
    row: ROW.a,
    scale,
    negative,
    look: (col) => (isCut && col < i ? null : look(col)),
  });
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
  const edge = i - 0.5 + (unit > 1 ? 0.1 + (0.8 * Math.log10(unit)) / widthOf(pad.base) : 0);
  if (sheet.sees(edge))
    sheet.marks.push(line('cut', sheet.at(edge, ROW.carry), sheet.at(edge, ROW.answer + 0.5), 'trail carry'));

  if (step.kind !== 'look')
    sheet.write('added', i, ROW.b, cellText(up ? unit : 0, pad.base, true), {
      look: up ? 'carry bold' : 'muted',
      appears: 'first',
    });
  // Below zero it is the size that grows, so a plus sign there would be a false sum.
  if (step.kind !== 'look' && !negative) sheet.write('operator', top + 1, ROW.b, '+');
  sheet.rule('rule', ROW.b, top + 1, i);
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
  if (active !== undefined) {
    sheet.number('answer', result.digits, {
      row: ROW.answer,
      look: (col) => (col < i || col > active ? null : col === active ? 'result bold' : 'result'),
    });
  } else if (isCut) {
    sheet.number('answer', result.digits, {
      row: ROW.answer,
      right: i,
      scale: result.scale,
      negative: result.negative,
      look: () => 'result',
    });
    for (const col of sheet.columns(Math.max(scale, 0), i - 1))
      sheet.write(`holder:${col}`, col, ROW.answer, cellText(0, pad.base, true), { look: 'result' });
  }
  sheet.places(ROW.places, top, 0, scale);
  return sheet.finish();
};

export const rounding: PaperTable = { 'round-decimal': { paint: roundDecimal } };
