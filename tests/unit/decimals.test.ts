import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CHOICES, type Options } from '../../src/lib/common/options.ts';
import { evaluate } from '../../src/lib/index.ts';
import { attempt, checkRun, stepThrough } from './support/check-run.ts';
import { decimalText, forAll, positive, whole } from './support/inputs.ts';
import * as R from './support/ratio.ts';

const ORACLES = {
  '+': R.plus,
  '-': R.minus,
  '*': R.times,
  '/': R.over,
  div: R.div,
  mod: R.mod,
  compare: (a: R.Ratio, b: R.Ratio) => R.ratio(BigInt(R.order(a, b))),
};
type Sign = keyof typeof ORACLES;
const SIGNS = Object.keys(ORACLES) as Sign[];

const typed = (sign: Sign, a: unknown, b: unknown) =>
  sign === 'compare' ? `compare(${a}; ${b})` : `${a} ${sign} ${b}`;
const divides = (sign: Sign) => sign === '/' || sign === 'div' || sign === 'mod';
const settings = fc.record({
  base: fc.constantFrom(undefined, 10, 10, 100, 1000, 1e7, 1e9),
  layout: fc.constantFrom(...CHOICES.layout),
  precision: fc.nat(7),
  rounding: fc.constantFrom(...CHOICES.rounding),
});

function expected(sign: Sign, a: string, b: string, { precision = 10, rounding = 'half-up' }: Options) {
  if (divides(sign) && R.parse(b).n === 0n) return 'division-by-zero';
  const truth = ORACLES[sign](R.parse(a), R.parse(b));
  const value = sign === '/' ? R.rounded(truth, precision, rounding) : truth;
  return { value: R.print(value), exact: R.order(value, truth) === 0 };
}

function gist({ result, error }: ReturnType<typeof attempt>) {
  return result ? { value: result.value, exact: result.exact } : error!.code;
}

describe.each(SIGNS)('%s with signs and points', (sign) => {
  it('agrees with BigInt', () => {
    forAll(fc.tuple(decimalText(30, 14), decimalText(16, 14), settings), 250, ([a, b, options]) => {
      expect(gist(attempt(() => evaluate(typed(sign, a, b), options)))).toEqual(
        expected(sign, a, b, options),
      );
    });
  });

  it('shows true working', () => {
    forAll(fc.tuple(decimalText(4, 4), decimalText(3, 4), settings), 20, ([a, b, options]) => {
      expect(gist(checkRun(typed(sign, a, b), options))).toEqual(expected(sign, a, b, options));
    });
  });
});

describe.each(CHOICES.rounding)('rounding %s', (rounding) => {
  it('settles ties, near ties and carries out of the top as BigInt does', () => {
    const sizes = ['0.125', '0.135', '0.12500000001', '0.12499', '9.995', '9.999', '0.005', '0.120', '1e-60'];
    for (const a of sizes.flatMap((size) => [size, `-${size}`])) {
      for (const base of [10, 100, 1000, 1e9]) {
        const options = { rounding, base, precision: 2 };
        expect(evaluate(`${a} / 1`, options), `${a} in base ${base}`).toMatchObject(
          expected('/', a, '1', options) as object,
        );
      }
    }
  });

  it('is one visible step', () => {
    for (const q of ['9.995 / 1', '-1 / 8', '2 / 3']) {
      expect(
        checkRun(q, { rounding, precision: 2 }).steps.filter((step) => step.kind === 'round'),
      ).toHaveLength(1);
    }
  });
});

it.each(['1 / 1e-40', '5 mod 3e-40', '1e-40 * 2 - 1e-40'])('keeps a far number in one piece in %s', (q) => {
  expect(checkRun(q, { detail: 'operations' }).sums).not.toEqual([]);
});

it.each([
  ['0 + -5', 'One of 0 and −5 is zero'],
  ['-1 / 3e20', 'negative: −0.00000000000…'],
])('says of the signs in %s only what is true', (q, words) => {
  expect(stepThrough(q).steps.map((step) => step.text)).toContainEqual(expect.stringContaining(words));
});

it.each<[string, Options]>([
  ['123.5 * 456.5', { multiply: 'small' }],
  ['2.0 div 390', { divide: 'short' }],
  ['500 * 500.25', { multiply: 'small', mode: 'fixed', precision: 2 }],
])('really uses the method named for %s', (q, options) => {
  expect(checkRun(q, options).result?.notes).toEqual([]);
});

describe('exact', () => {
  it.each([
    ['1 / 8', true],
    ['1 / 3', false],
    ['1 / 3 * 0', false],
    ['-(1 / 3)', false],
    ['compare(1 / 3; 1)', false],
    ['7 div 2', true],
    ['1e-11 / 1', false],
    ['1e-11 * 1', true],
  ])('of %s is %s', (q, exact) => expect(checkRun(q).result?.exact).toBe(exact));

  it('is false once the integer mode has cut a quotient', () => {
    expect(checkRun('-7 / 2', { mode: 'integer' }).result).toMatchObject({ value: '-3', exact: false });
    expect(checkRun('-8 / 2', { mode: 'integer' }).result).toMatchObject({ value: '-4', exact: true });
  });
});

describe('a period', () => {
  it.each([
    ['1 / 3', 1],
    ['1 / 6', 1],
    ['1 / 7', 6],
    ['100 / 11', 2],
    ['0.05 / 0.37', 3],
    ['1 / 101', 4],
    ['1 / 8', undefined],
    ['1 / 97', undefined],
  ])('of %s is marked with length %s', (q, length) => {
    const { timeline, steps } = checkRun(q);
    const found = timeline.peek(steps.findIndex((step) => step.kind === 'period'));
    expect((found?.step as { period?: number })?.period).toBe(length);
  });

  it('is copied out to any precision, in any base', () => {
    forAll(fc.tuple(decimalText(5), positive(3), settings), 100, ([a, b, some]) => {
      const options = { ...some, precision: 200 + some.precision };
      expect(evaluate(`${a} / ${b}`, options)).toMatchObject(expected('/', a, String(b), options) as object);
    });
  });

  it('saves the steps that it would repeat', () => {
    expect(stepThrough('1 / 7', { precision: 5000 }).steps.length).toBeLessThan(50);
  });
});

describe('a prefixed array with a capacity', () => {
  const room = fc.integer({ min: 1, max: 6 });
  const length = (text: unknown) =>
    String(text)
      .replace('.', '')
      .replace(/^-?0*(?=\d)/, '').length;

  it.each(SIGNS)('overflows in %s exactly when an operand or the result does not fit', (sign) => {
    forAll(fc.tuple(whole(5), positive(4), room), 120, ([a, b, capacity]) => {
      const options: Options = { layout: 'prefixed', capacity, precision: 2 };
      const right = expected(sign, String(a), String(b), options) as { value: string };
      const fits = [a, b, right.value].every((number) => length(number) <= capacity);
      const q = typed(sign, a, b);
      expect(gist(attempt(() => evaluate(q, options)))).toEqual(fits ? right : 'overflow');
      expect(gist(stepThrough(q, options))).toEqual(fits ? right : 'overflow');
    });
  });

  it.each([
    ['999 + 1', 'overflow'],
    ['99.5 + 0.25', 'overflow'],
    ['9.5 + 0.25', '9.75'],
    ['999 / 0.999', 'overflow'],
    ['999 mod 0.007', '0.002'],
    ['compare(100; 0.5)', '1'],
  ])('of 3 takes %s to %s', (q, outcome) => {
    const { result, error } = checkRun(q, { layout: 'prefixed', capacity: 3 });
    expect(result?.value ?? error?.code).toBe(outcome);
  });

  it('counts cells, and bounds no other layout', () => {
    expect(evaluate('999999 + 0', { layout: 'prefixed', capacity: 2, base: 1000 }).value).toBe('999999');
    expect(evaluate('999 + 1', { layout: 'list', capacity: 1 }).value).toBe('1000');
  });
});

describe('in a wide base, a sentence that counts places shows that many', () => {
  it.each([
    ['2.5 * 2.5', '3 + 3 = 6, which gives 6.250000.'],
    ['2.5 + 0.123456', '3 zeros: 2.500000 has'],
    ['compare(2.5; 0.123456)', '2.500000 and 0.123456.'],
    ['2.5 * 2.5', 'The 3 zeros at the end add nothing, so drop them: 6.250.'],
    ['1 / 9.99999', 'Round 0.100000100000… to'],
  ])('%s says “%s”', (q, words) => {
    expect(checkRun(q, { base: 1000 }).steps.map((step) => step.text)).toContainEqual(
      expect.stringContaining(words),
    );
  });
});
