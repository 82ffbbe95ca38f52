import type { Numeral } from '../../../digits/digits.ts';
import type { AddRowsStep } from '../../../routines/add/rows.ts';
import { isZero, split } from '../../../routines/cells.ts';
import { PAGE, type MultiplyRowsStep } from '../../../routines/multiply/rows.ts';
import type { MultiplyRepeatedStep } from '../../../routines/multiply/repeated.ts';
import type { MultiplySmallStep } from '../../../routines/multiply/small.ts';
import type { Part, Sentence } from '../../speaker.ts';
import { carryColumns, multiplyConvolution } from './convolution.ts';
import { multiplyFft, transform } from './fft.ts';
import { multiplyKaratsuba } from './karatsuba.ts';
import { columnSentence, trimSentence } from '../sums.ts';
import type { Narrator, Narrators, Voice } from '../voice.ts';

/** x × y, plus whatever must have been carried in to make high and low. */
export function productSum(v: Voice, x: number, y: number, yPart: Part, high: number, low: number): Sentence {
  const bare = split(x, y, 0, v.base);
  const carried = (high - bare.high) * v.base + low - bare.low;
  const product = v.joined([v.digit(x, 'first'), yPart], v.speaker.text('sign.multiply'));
  return carried ? [...product, { text: ' + ' }, v.digit(carried, 'carry')] : product;
}

const multiplyRows: Narrator<MultiplyRowsStep> = (step, v) => {
  const [a, b] = [v.shown('a'), v.shown('b')];
  switch (step.kind) {
    case 'start':
      return v.say(b.length === 1 ? 'rows.start-one' : 'rows.start', {
        a: v.number(a, 'first'),
        b: v.number(b, 'second'),
      });
    case 'new-row': {
      const values = {
        a: v.number(a, 'first'),
        y: v.digit(step.y, 'second'),
        the: v.place(step.j, 'the'),
        shift: step.j,
      };
      return v.say(step.j === 0 ? 'rows.first-row' : 'rows.next-row', values);
    }
    case 'column':
    case 'carry': {
      const { i, j, x, y, high, low } = step;
      return columnSentence(
        v,
        step.kind,
        i + j,
        productSum(v, x, y, v.digit(y, 'second'), high, low),
        high,
        low,
      );
    }
    case 'last-carry':
      return v.say('rows.last-carry', { carry: v.digit(step.carry, 'carry') });
    case 'partial-product': {
      const row = v.shown('row');
      const shift = step.j % PAGE;
      const unshifted: Numeral = {
        length: row.length - shift,
        digitAt: (place) => row.digitAt(place + shift),
      };
      const values = {
        a: v.number(a, 'first'),
        y: v.digit(step.y, 'second'),
        row: v.number(unshifted, 'result'),
      };
      if (step.y === 0 || isZero(a)) return v.say('rows.zero-row', values);
      return v.say(step.j === 0 ? 'rows.row' : 'rows.shifted-row', {
        ...values,
        worth: v.number(unshifted, undefined, -step.j),
      });
    }
  }
};

const addRows: Narrator<AddRowsStep> = (step, v) => {
  if (step.kind === 'trim') return trimSentence(v, step.zeros);
  const rows = v.scene.shown.rows as Numeral[];
  if (step.kind === 'start') return v.say(step.shift ? 'rows.add-page' : 'rows.add', { rows: rows.length });
  const { i, t, shift } = step;
  const digits = rows.filter((row) => i < row.length).map((row) => row.digitAt(i));
  const carried = t - (step.before ?? 0) - digits.reduce((sum, digit) => sum + digit, 0);
  if (digits.length === 0 && step.before === undefined && t < v.base)
    return v.say('column.last-carry', { carry: v.digit(t, 'carry') });
  const terms = [
    ...(step.before === undefined ? [] : [v.digit(step.before, 'result')]),
    ...digits.map((digit) => v.digit(digit)),
    ...(carried ? [v.digit(carried, 'carry')] : []),
  ];
  return columnSentence(v, step.kind, i + shift, v.joined(terms), Math.floor(t / v.base), t % v.base);
};

const multiplySmall: Narrator<MultiplySmallStep> = (step, v) => {
  if (step.kind === 'trim') return trimSentence(v, step.zeros);
  const k = v.integer(step.k, 'second');
  if (step.kind === 'start') return v.say('small.start', { a: v.number(step.a, 'first'), k });
  if (step.kind !== 'last-carry') {
    const { i, x, high, low } = step;
    return columnSentence(v, step.kind, i, productSum(v, x, step.k, k, high, low), high, low);
  }
  const carry = v.integer(step.carry, 'carry');
  if (step.carry < v.base) return v.say('column.last-carry', { carry: v.digit(step.carry, 'carry') });
  const rest = v.integer(Math.floor(step.carry / v.base), 'carry');
  return v.say('small.long-carry', { carry, rest, digit: v.digit(step.low, 'result') });
};

const multiplyRepeated: Narrator<MultiplyRepeatedStep> = (step, v) => {
  const operands = { a: v.number(v.shown('a'), 'first'), b: v.number(v.shown('b'), 'second') };
  if (step.kind === 'start') return v.say('repeated.start', operands);
  const { j, y } = step;
  const values = {
    ...operands,
    y: v.digit(y, 'second'),
    wanted: y,
    the: v.place(j, 'the'),
    shifted: v.number(v.shown('shifted'), 'first'),
    product: v.number(v.shown('product'), 'result'),
  };
  if (step.kind === 'add')
    return v.say('repeated.add', { ...values, count: step.count, original: v.number(step.original) });
  if (step.kind === 'partial-product') {
    const b = v.shown('b');
    const done: Numeral = { length: j + 1, digitAt: (place) => (place <= j ? b.digitAt(place) : 0) };
    return v.say('repeated.so-far', { ...values, done: v.number(done, 'second') });
  }
  const order = v.say(y ? 'repeated.digit' : 'repeated.zero', values);
  return j ? v.both(v.say('repeated.shift', values), order) : order;
};

export const products: Narrators = {
  'multiply-rows': multiplyRows,
  'add-rows': addRows,
  'multiply-small': multiplySmall,
  'multiply-repeated': multiplyRepeated,
  'multiply-convolution': multiplyConvolution,
  'carry-columns': carryColumns,
  'multiply-karatsuba': multiplyKaratsuba,
  'multiply-fft': multiplyFft,
  transform,
};
