import Oracle from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../../../src/lib/index.ts';
import { modeOf } from '../../../src/lib/numbers/modes/index.ts';
import { normalise } from '../../../src/lib/numbers/normalise.ts';
import { load, printWhole } from '../../../src/lib/numbers/text.ts';
import { finish } from '../../../src/lib/routines/routine.ts';
import { checkRun } from '../support/check-run.ts';
import { divides } from '../support/decimal-oracle.ts';
import { decimalText, forAll } from '../support/inputs.ts';
import { machine } from '../support/machines.ts';
import { codeOf, operator, question, rounding, ROUNDINGS, storage } from '../support/mode-inputs.ts';

/** Holds every sum, product and remainder here exactly, and a quotient far past any tie. */
const Wide = Oracle.clone({ precision: 400, rounding: Oracle.ROUND_DOWN });

const OPERATIONS: Record<string, (a: Oracle, b: Oracle) => Oracle> = {
  '+': (a, b) => a.plus(b),
  '-': (a, b) => a.minus(b),
  '*': (a, b) => a.times(b),
  '/': (a, b) => a.div(b),
  div: (a, b) => a.divToInt(b),
  mod: (a, b) => a.mod(b),
  compare: (a, b) => new Wide(a.cmp(b)),
};

const exponent = fc.oneof(
  fc.integer({ min: -2, max: 2 }),
  fc.integer({ min: -12, max: 12 }),
  fc.integer({ min: -60, max: 60 }),
);

const scientific = fc.tuple(decimalText(9), exponent).map(([x, e]) => `${x}e${e}`);

describe.each(['fixed', 'float'] as const)('%s', (mode) => {
  const precision = fc.integer({ min: mode === 'float' ? 1 : 0, max: 9 });

  test('rounds each typed number and each result once, as decimal.js does', () => {
    const inputs = fc.tuple(scientific, operator, scientific, precision, rounding, storage);
    forAll(inputs, 2000, ([x, sign, y, precision, rounding, storage]) => {
      let exact = true;
      const keep = (value: Oracle) => {
        const kept = value[mode === 'float' ? 'toSD' : 'toDP'](precision, ROUNDINGS[rounding]);
        exact &&= kept.eq(value);
        return kept.isZero() ? new Wide(0) : kept;
      };
      const [q, options] = [question(x, sign, y), { mode, precision, rounding, ...storage }];
      const [a, b] = [keep(new Wide(x)), keep(new Wide(y))];
      if (divides(sign) && b.isZero()) return expect(codeOf(q, options)).toBe('division-by-zero');
      const result = keep(OPERATIONS[sign](a, b));
      const value = mode === 'float' ? result.toExponential(precision - 1) : result.toFixed(precision);
      expect(evaluate(q, options)).toMatchObject({ value, exact });
    });
  });

  test('keeps every promise of a run', () => {
    const short = fc.tuple(decimalText(4, 3), fc.integer({ min: -4, max: 4 })).map(([x, e]) => `${x}e${e}`);
    forAll(
      fc.tuple(short, operator, short, precision, rounding, storage),
      15,
      ([x, sign, y, p, rounding, storage]) =>
        checkRun(question(x, sign, y), { mode, precision: Math.min(p, 4), rounding, ...storage }),
    );
  });
});

test.each([
  ['decimal', false, '12.5'],
  ['decimal', true, '12.51'],
  ['fixed', false, '12.50'],
  ['float', false, '1.3e+1'],
  ['integer', false, '12'],
  ['rational', false, '25/2'],
] as const)('12.500 normalised in %s, sticky %s, is %s', (mode, sticky, value) => {
  for (const base of [10, 1000]) {
    const [m, rule] = [machine({ base }), { mode, precision: 2, rounding: 'up' } as const];
    const x = load(m, { negative: false, digits: '12500', exponent: -3, radix: 10 });
    const kept = finish(normalise(m, rule, x, sticky));
    expect(modeOf(rule).print(m, rule, kept)).toBe(value);
    expect(Boolean(kept.rounded)).toBe(sticky || mode === 'float' || mode === 'integer');
    expect(printWhole(m, x.digits)).toBe('12500');
  }
});
