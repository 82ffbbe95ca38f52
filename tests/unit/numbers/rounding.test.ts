import fc from 'fast-check';
import { describe, expect, it, test } from 'vitest';
import { CHOICES } from '../../../src/lib/common/options.ts';
import { evaluate } from '../../../src/lib/index.ts';
import { checkRun } from '../support/check-run.ts';
import { expected } from '../support/decimal-oracle.ts';
import {
  anyWhole,
  integers,
  number,
  rounded,
  SEEDED,
  signed,
  WAYS,
  wholeValueOf,
  Wide,
} from '../support/function-oracle.ts';
import { folded, testRefusals, testRuns, testValues } from '../support/function-tables.ts';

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

test('round, of decimals and of fractions, against decimal.js', () => {
  fc.assert(
    fc.property(
      signed(number(-6, 6)),
      fc.integer({ min: -8, max: 14 }),
      rounded,
      (x, places, { rounding, base }) => {
        const wanted = new Wide(x).toNearest(`1e${-places}`, WAYS[rounding]);
        for (const mode of ['decimal', 'rational'] as const) {
          const { value, exact } = evaluate(`round(${x}; ${places})`, { mode, rounding, base });
          const [top, bottom = 1] = value.split('/');
          expect([new Wide(top).div(bottom).toString(), exact]).toEqual([wanted.toString(), wanted.eq(x)]);
        }
      },
    ),
    SEEDED,
  );
});

test('round against BigInt, in every base', () => {
  fc.assert(
    fc.property(anyWhole, fc.bigInt(0n, 45n), integers, (a, n, options) => {
      const nearest = new Wide(String(a)).toNearest(`1e${n}`, WAYS[options.rounding]);
      expect(wholeValueOf(`round(${a}; -${n})`, options)).toBe(BigInt(nearest.toFixed()));
    }),
    SEEDED,
  );
});

testValues([
  ['round(2/3; 2)', { mode: 'rational' }, '67/100', false],
  ['round(5; -1e30)', {}, '0', false],
]);

testRefusals([
  ['round(1; 0.5)', {}, 'domain', /places/],
  ['round(5; -1e30)', { rounding: 'up' }, 'limit', /1,000,000 digits/],
]);

testRuns([
  ['round(2.567; 2)', {}],
  ['round(-22/7; 2)', { ...folded, mode: 'rational' }],
  ['round(1250; -2)', { ...folded, mode: 'integer', base: 7 }],
]);
