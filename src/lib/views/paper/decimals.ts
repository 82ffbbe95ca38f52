import type { Figure } from '../../digits/figure.ts';
import { signOf, titleSentence } from '../../language/notation.ts';
import { history } from '../../trace/lookup.ts';
import { ROW } from './parts/columns.ts';
import { fitting, ruled } from './parts/lines.ts';
import type { Pad, PaperEntry, PaperTable } from './parts/pad.ts';
import { Sheet } from './parts/sheet.ts';

/**
 * Two numbers with their signs and points, one over the other: points in line, or else last digits in line.
 * `operator` is an operation's name, or the sign of a comparison.
 */
function pair(
  pad: Pad,
  a: Figure,
  b: Figure,
  operator: string,
  pointsInLine: boolean,
  padded?: { first: boolean; zeros: number },
): Sheet {
  const scale = pointsInLine ? Math.max(a.scale, b.scale) : 0;
  const rightOf = (x: Figure): number => (pointsInLine ? scale - x.scale : 0);
  const leftOf = (x: Figure): number =>
    rightOf(x) + Math.max(x.digits.length, x.scale + 1) - 1 + Number(x.negative);
  const left = Math.max(leftOf(a), leftOf(b)) + 1;
  const sheet = new Sheet(pad, { left, rows: ROW.places + 1 }, { col: padded ? 0 : scale });
  for (const [name, x, tone] of [
    ['a', a, 'first'],
    ['b', b, 'second'],
  ] as const) {
    const zeros = padded?.first === (name === 'a') ? padded.zeros : 0;
    sheet.number(name, x.digits, {
      row: ROW[name],
      right: rightOf(x),
      scale: x.scale,
      negative: x.negative,
      look: (col) => (col < zeros ? `${tone} bold` : tone),
    });
    if (zeros) sheet.band('band:padding', { col: zeros - 1, row: ROW[name] }, { col: 0, row: ROW[name] });
  }
  if (operator) sheet.write('operator', left, ROW.b, signOf(pad.speaker, operator));
  const isSum = operator.length > 1;
  if (isSum) sheet.rule('rule', ROW.b, left, 0);
  if (pointsInLine)
    sheet.places(
      isSum ? ROW.places : ROW.answer,
      Math.max(leftOf(a) - Number(a.negative), leftOf(b) - Number(b.negative)),
      0,
      scale,
    );
  return sheet;
}

const addDecimals: PaperEntry<'add-decimals'> = {
  paint: ({ step }, pad) =>
    pair(
      pad,
      step.a,
      step.b,
      'minus' in step && step.minus ? 'subtract' : 'add',
      true,
      step.kind === 'pad' ? step : undefined,
    ).finish(),
  annotate(step) {
    if (step.kind === 'point') return { amendments: { scales: { answer: step.result.scale } } };
    return step.kind === 'sign' ? { answer: step.result } : undefined;
  },
};

const multiplyDecimals: PaperEntry<'multiply-decimals'> = {
  paint: ({ step }, pad) => pair(pad, step.a, step.b, 'multiply', false).finish(),
  annotate(step) {
    if (step.kind === 'point')
      return { amendments: { scales: { a: step.a.scale, b: step.b.scale, answer: step.result.scale } } };
    return step.kind === 'sign' ? { answer: step.result } : undefined;
  },
};

const divideDecimals: PaperEntry<'divide-decimals' | 'divide-whole'> = {
  paint(moment, pad) {
    const versions = [...history(moment)]
      .reverse()
      .flatMap(({ step, index }) => ('a' in step ? { ...step, index } : []));
    const lines = versions.map(({ a, b, index }, at) => {
      const text = fitting(pad, (most) =>
        titleSentence(pad.speaker, { name: 'divide', operands: [a, b] }, pad.base, most),
      );
      return { id: String(index), text: at ? [{ text: '= ' }, ...text] : text, lit: index === moment.index };
    });
    return ruled(pad, lines);
  },
  annotate: (step) => ('result' in step ? { answer: step.result, inexact: step.result.rounded } : undefined),
};

const divideWhole: PaperEntry<'divide-whole'> = {
  paint: divideDecimals.paint,
  // In integer mode ÷ is asked for, but the answer is only that of div.
  annotate: (step) =>
    'result' in step ? { answer: step.result, operator: step.kind === 'sign' ? 'div' : 'mod' } : undefined,
};

const compareDecimals: PaperEntry<'compare-decimals'> = {
  paint({ step }, pad) {
    const less = step.kind === 'mirror' ? step.order < 0 : step.a.negative;
    return pair(pad, step.a, step.b, step.kind === 'pad' ? '' : less ? '<' : '>', true).finish();
  },
};

const trimPlaces: PaperEntry<'trim-places'> = { annotate: (step) => ({ amendments: { cut: step.zeros } }) };

export const decimals = {
  'add-decimals': addDecimals,
  'multiply-decimals': multiplyDecimals,
  'divide-decimals': divideDecimals,
  'divide-whole': divideWhole,
  'compare-decimals': compareDecimals,
  'trim-places': trimPlaces,
} satisfies PaperTable;
