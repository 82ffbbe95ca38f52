import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { prepare } from '../../src/lib/expression/prepare.ts';
import { Findings } from '../../src/lib/lab/cost/findings.ts';
import { crossover, slopeOf, type Sample } from '../../src/lib/lab/cost/fit.ts';
import { COST_FORM, LENGTHS, METHODS, PAIRS, subjectsOf, type Subject } from '../../src/lib/lab/cost/form.ts';
import { measureCosts, type Costs } from '../../src/lib/lab/cost/measure.ts';
import { Stopwatch } from '../../src/lib/lab/cost/stopwatch.ts';
import { count, operand, Trial } from '../../src/lib/lab/cost/trial.ts';
import { toCsv } from '../../src/lib/lab/csv.ts';
import { readForm, writeForm } from '../../src/lib/lab/form.ts';
import { spread } from '../../src/lib/lab/parts/chart.ts';
import { mark, sharedExponent } from '../../src/lib/lab/rounding/digits.ts';
import { exactDouble, inDoubles } from '../../src/lib/lab/rounding/double.ts';
import { answerOf } from '../../src/lib/lab/rounding/findings.ts';
import { ROUNDING_FORM } from '../../src/lib/lab/rounding/form.ts';
import { referenceFor } from '../../src/lib/lab/rounding/reference.ts';
import { compareWithReference, studyRounding } from '../../src/lib/lab/rounding/study.ts';
import { speakerOf } from '../../src/lib/language/speakers.ts';
import { parametersOf } from '../../src/lib/player/link.ts';
import { keepingOf } from './support/keeping.ts';
import * as R from './support/ratio.ts';

const speaker = speakerOf('en');
const seeded = { seed: 4, numRuns: 80 };
const big = (cells: number[], base: number) =>
  cells.reduceRight((value, cell) => value * BigInt(base) + BigInt(cell), 0n);
const subject = (methods: string, layouts = 'array', bases = '10'): Subject =>
  subjectsOf({ ...COST_FORM.presets.crossover, methods, layouts, bases })[0];

describe('cost', () => {
  test('operands have the digits asked for', () => {
    for (const base of [10, 1000, 1e7, 1e9]) {
      for (let digits = 1; digits <= 100; digits++) {
        expect(String(big(operand(digits, base, digits), base))).toHaveLength(digits);
      }
    }
  });

  test.each(METHODS)('what is measured for %s is the true result', (name) => {
    for (const base of [2, 10, 1000]) {
      for (const lengths of [...PAIRS, [300, 300], [50, 4]]) {
        const each = subject(name, 'list', String(base));
        if (base === 1000 && lengths[0] > 50 && /repeated|divide-subtract/.test(name)) continue;
        const trial = new Trial(each, lengths);
        const [a, b, ...results] = [trial.a, trial.b, ...trial.run()].map((n) => big(n.cells(), base));
        const truth = { add: [a + b], subtract: [a - b], multiply: [a * b], divide: [a / b, a % b] };
        expect(results).toEqual(truth[each.verb]);
      }
    }
  });

  test('a sum is counted cell by cell, layout against layout', () => {
    const n = String(big(operand(50, 10, 100), 10) + big(operand(50, 10, 101), 10)).length;
    const on = (layout: string) => count(subject('add-carry', layout), [50, 50]);
    const cells = { reads: 100, writes: n, shifts: 0 };
    expect(on('array')).toEqual({ ...cells, allocations: 7, bytes: 4 * (100 + n) });
    expect(on('prefixed')).toEqual({ ...cells, allocations: 1, bytes: 4 * (103 + n) });
    expect(on('list')).toEqual({ ...cells, allocations: n, bytes: 24 * (100 + n) });
    expect(on('forward').shifts).toBe((n * (n - 1)) / 2);
  });

  test('the butterflies of the FFT are counted', () => {
    const butterflies = 3 * (2048 / 2) * 11;
    const { reads } = count(subject('multiply-fft'), [1024, 1024]);
    expect(reads).toBeGreaterThanOrEqual(2 * butterflies);
    expect(reads).toBeLessThan(2 * butterflies + 3 * 2048);
  });

  test.each([
    ['add-carry', 0.99, 1.01],
    ['multiply-rows', 1.95, 2.05],
    ['divide-long', 1.9, 2.1],
    ['multiply-karatsuba', 1.53, 1.68],
    ['multiply-fft', 1.05, 1.2],
    ['divide-newton', 1, 1.35],
  ])('the counts of %s grow as theory says', (name, least, most) => {
    const samples = [256, 512, 1024].map((n): Sample => {
      const { reads, writes } = count(subject(name), [name.startsWith('divide') ? 2 * n : n, n]);
      return [n, reads + writes];
    });
    expect(slopeOf(samples)).toBeGreaterThan(least);
    expect(slopeOf(samples)).toBeLessThan(most);
  });

  const curve = (cost: (n: number) => number) => [4, 8, 16, 32, 64, 128].map((n): Sample => [n, cost(n)]);

  test('a slope needs three lengths, and goes by the longest', () => {
    expect(slopeOf(curve((n) => (n < 16 ? 999 : 7 * n ** 1.585)))).toBeCloseTo(1.585, 9);
    expect(slopeOf(curve((n) => n).slice(0, 2))).toBeUndefined();
    expect(slopeOf(curve(() => 0))).toBeUndefined();
  });

  test('a crossover is found only where there is one', () => {
    const square = curve((n) => n * n);
    const against = (cost: (n: number) => number) => crossover(curve(cost), square);
    expect(against((n) => 50 * n)).toEqual({ kind: 'at', length: expect.closeTo(50, 9) });
    expect(against((n) => (n === 8 ? 1 : 50 * n))!.length).toBeCloseTo(50, 9);
    expect(against((n) => 500 * n)).toEqual({ kind: 'never', length: 128 });
    expect(against((n) => n * n)).toEqual({ kind: 'never', length: 128 });
    expect(against((n) => n)).toEqual({ kind: 'always', length: 4 });
    expect(crossover([], square)).toBeUndefined();
  });

  /** On a clock by which every run takes `ms`. */
  function measured(changed: object, ms: number): Costs {
    let time = 0;
    return [...measureCosts({ ...COST_FORM.presets.crossover, ...changed }, () => (time += ms))].at(-1)!
      .result;
  }

  test('a slow method stops growing, and no crossover is made up for it', () => {
    const costs = measured({}, 31);
    expect(costs.series.map(({ runs, stopped }) => [runs.length, stopped])).toEqual(
      Array(4).fill([1, 'slow']),
    );
    expect(new Findings(costs, speaker).answer).toEqual([
      'FFT still takes no fewer digit operations than Convolution at 4 digits.',
    ]);
  });

  describe('on a noisy clock', () => {
    /** Made-up runs up to 1024 digits: counts of n² and 50n, and the best and slowest times that `clock` gives. */
    function findings(changed: object, clock: (count: number) => number[]) {
      const settings = { ...COST_FORM.presets.crossover, ...changed };
      const pairs = settings.sizes === 'pairs';
      const series = subjectsOf(settings).map((each, at) => ({
        ...each,
        runs: (pairs ? PAIRS : LENGTHS.slice(0, 9).map((n) => [n, n])).map((lengths, index) => {
          const reads = lengths[0] * (at ? 50 : lengths[0]);
          const [ms, slowestMs] = clock(reads);
          const counts = { reads, writes: 0, allocations: 1, shifts: 0, bytes: 1 };
          return { size: pairs ? index : lengths[0], lengths, ms, slowestMs, counts, unsplit: false };
        }),
      }));
      return new Findings({ pairs, series }, speaker);
    }
    const race = { methods: 'multiply-convolution,multiply-fft' };
    const bases = { methods: 'multiply-rows', bases: '2,10' };

    test.each([
      [race, 'FFT takes fewer digit operations than Convolution from about 50 digits.'],
      [bases, 'At 128 digits, Base 10 takes the fewest digit operations: 6400, against 16,384 for Base 2.'],
      [
        { ...race, sizes: 'pairs' },
        'On 60 and 30 digits, one run takes from 3000 digit operations for FFT to 3600 for Convolution.',
      ],
    ])('the headline for %j stays the same', (changed, headline) => {
      const noise = fc.infiniteStream(fc.integer({ min: 1, max: 100 }));
      const holds = fc.property(noise, (delays) => {
        const clock = (count: number) => [1, 2].map(() => count * delays.next().value).sort((a, b) => a - b);
        expect(findings(changed, clock).answer).toEqual([headline]);
      });
      fc.assert(holds, seeded);
    });

    test.each([
      [1, 'By the clock, FFT overtakes Convolution at about 50 digits.'],
      [2, 'By the clock, FFT overtakes Convolution somewhere between 25 and 100 digits.'],
      [30, 'At 1024 digits, the times of FFT and Convolution overlap, so they do not show which is faster.'],
    ])('times that vary %i-fold claim no more than they show', (fold, claim) => {
      expect(findings(race, (count) => [count, fold * count]).more).toEqual([claim]);
    });

    test('a time is given with its spread', () => {
      expect(findings(bases, (count) => [count / 64, count / 32]).more).toEqual([
        'At 128 digits, Base 10 takes 100–200 ms and Base 2 takes 256–512 ms.',
      ]);
    });

    test('the stopwatch keeps the best batch and the slowest', () => {
      let time = 0;
      const delays = [9, 5, 40, 7, 6];
      const watch = new Stopwatch(() => (time += 0.001));
      expect(watch.time(() => (time += delays.shift()!), 1000)).toEqual({
        ms: expect.closeTo(5, 2),
        slowestMs: expect.closeTo(40, 2),
      });
    });
  });

  test('a method that gives way is not measured under its name', () => {
    const costs = measured({ methods: 'divide-subtract', bases: '10000' }, 31);
    expect(costs.series[0].runs).toEqual([]);
    expect(new Findings(costs, speaker).more).toEqual([expect.stringContaining('does not fit')]);
  });

  test('the five pairs are each timed and counted', () => {
    const [{ runs }] = measured({ methods: 'add-carry', sizes: 'pairs', budget: '1000' }, 5).series;
    expect(runs.map(({ lengths, counts }) => [...lengths, counts!.reads])).toEqual(
      PAIRS.map(([a, b]) => [a, b, a + b]),
    );
  });
});

describe('rounding error', () => {
  test('a double is written out exactly', () => {
    fc.assert(
      fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (x) => {
        const view = new DataView(new ArrayBuffer(8));
        view.setFloat64(0, Math.abs(x));
        const [field, fraction] = [view.getBigUint64(0) >> 52n, view.getBigUint64(0) % 2n ** 52n];
        const units = field ? (fraction + 2n ** 52n) << (field - 1n) : fraction;
        const [whole, places = ''] = exactDouble(x).split('.');
        expect(BigInt(whole + places) * 2n ** 1074n).toBe(
          (x < 0 ? -units : units) * 10n ** BigInt(places.length),
        );
      }),
      seeded,
    );
  });

  test.each([
    ['0.1 + 0.2', 0.1 + 0.2],
    ['-2^2 - -3', -1],
    ['1e16 + 1/7 - 1e16', 0],
    ['√2 * pi / e', (Math.SQRT2 * Math.PI) / Math.E],
    ['0xFF mod 7 + -7 div 2 + 5! + 0!', 121],
    ['gcd(12; -18) + compare(1; 2) + round(-2.5; 0) + falling(2.5)', 3.875],
    ['1e300!', Infinity],
  ])('%s in doubles', (q, value) => expect(inDoubles(prepare(q, {}).reading.tokens)).toBe(value));

  test('a digit is marked just when the error reaches its unit', () => {
    const decimal = (n: bigint) =>
      String(n)
        .padStart(13, '0')
        .replace(/(?=.{12}$)/, '.');
    const size = fc.integer({ min: 0, max: 18 }).chain((k) => fc.bigInt(1n, 10n ** BigInt(k)));
    fc.assert(
      fc.property(size, size, fc.boolean(), (low, gap, over) => {
        const [value, truth] = over ? [low + gap, low] : [low, low + gap];
        const verdict = compareWithReference(decimal(value), {
          value: decimal(truth),
          exact: true,
          settled: true,
        });
        const { right, wrong } = mark(verdict.value, verdict.wrongBelow, 0);
        const lost = Math.min(String(gap).length, String(value).length);
        expect(right + wrong).toBe(decimal(value));
        expect(wrong.replace('.', '')).toHaveLength(lost);
        expect(verdict.right).toBe(String(value).length - lost);
        const error = R.over(R.ratio(gap), R.ratio(truth));
        expect(
          R.order(R.parse(verdict.error!), keepingOf({ mode: 'float', precision: 3 }).always(error)),
        ).toBe(0);
      }),
      seeded,
    );
  });

  test('the reference is not fooled by cancellation, and owns up to a zero it cannot prove', () => {
    expect(referenceFor('1e400 + 1 - 1e400 + 5')).toEqual({ value: '6e+0', exact: true, settled: true });
    expect(referenceFor('1/3 - 1/3')).toEqual({ value: '0e+0', exact: true, settled: true });
    expect(Number(referenceFor('1e400 + sqrt(2) - 1e400').value)).toBe(Math.SQRT2);
    const zero = referenceFor('sqrt(2)^2 - 2');
    expect([Number(zero.value), zero.settled]).toEqual([0, false]);
    expect(compareWithReference('0.667', referenceFor('2/3')).right).toBe(3);
    expect(compareWithReference(`1${'0'.repeat(200)}.33`, referenceFor('1e200 + 1/3')).error).toBeUndefined();
  });

  test('the 30-digit machine loses two digits of a^40, and five of falling(a)', () => {
    const wrongIn = (preset: string) => {
      const [{ result }] = studyRounding(ROUNDING_FORM.presets[preset]);
      const { reference, rows } = result.studies[0];
      return mark(rows[1].verdict!.value, rows[1].verdict!.wrongBelow, sharedExponent(reference.value));
    };
    expect(wrongIn('power')).toMatchObject({
      right: '0.4245229096905929110649648664',
      wrong: '07',
      exponent: 157,
    });
    expect(wrongIn('falling').wrong).toBe('02577');
  });

  test.each([
    [
      'tenths',
      'Decimal floating point with 16 digits is exact. The machine’s binary double gets 16 digits right.',
    ],
    [
      'order',
      'Floating point with 20 digits gets 3 of them right. Written the second way, it gets 20 right.',
    ],
  ])('the answer for %s', (preset, answer) => {
    const { result } = [...studyRounding(ROUNDING_FORM.presets[preset])].at(-1)!;
    expect(answerOf(result, speaker).join(' ')).toBe(answer);
  });

  test('a divisor that rounds to zero spoils only its own row', () => {
    const { result } = [...studyRounding({ ...ROUNDING_FORM.presets.tenths, q: '1 / 0.001' })].at(-1)!;
    expect(result.studies[0].rows.filter(({ problem }) => problem)).toMatchObject([
      { kind: 'fixed', precision: 2, problem: { code: 'division-by-zero' } },
    ]);
  });
});

test('text stays text in a CSV', () => {
  const rows = [['a,"b"\n', '=1+1', ' @x', '-1', '12345678901234567890', '1/3', -1.5, undefined]];
  expect(toCsv(rows)).toBe(`\ufeff"a,""b""\n","'=1+1","' @x","'-1","'12345678901234567890","'1/3",-1.5,\r\n`);
});

test('settings survive the address, and bad ones are named', () => {
  const choices = {
    preset: 'order',
    settings: { ...ROUNDING_FORM.presets.order, q: '5 % 3 + 1&#', versus: '' },
  };
  const address = parametersOf(writeForm(ROUNDING_FORM, choices));
  expect(readForm(ROUNDING_FORM, address)).toEqual({ ...choices, complaints: [] });
  const { settings, complaints } = readForm(
    COST_FORM,
    parametersOf('?preset=constructor&bases=10,17&layouts='),
  );
  expect(settings).toEqual(COST_FORM.presets.crossover);
  expect(complaints.map(({ values }) => values!.name)).toEqual(['preset', 'bases', 'layouts']);
});

test('labels are moved apart, within the plot', () => {
  expect(spread([100, 95, 100, 0], 20, 10, 100)).toEqual([80, 60, 100, 10]);
});
