import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ENCODERS, inTypes } from '../../src/lib/lab/encodings/encode.ts';
import { ENCODINGS, type Encoding } from '../../src/lib/lab/encodings/form.ts';
import { sumsOf } from '../../src/lib/lab/encodings/study.ts';
import { speakerOf } from '../../src/lib/language/speakers.ts';

const seeded = { seed: 4, numRuns: 60 };
const speaker = speakerOf('en');
const hex = (encoding: Encoding, value: string) =>
  Buffer.from(ENCODERS[encoding](value).map(({ code }) => code)).toString('hex');
const wholes = fc.oneof(
  fc.bigInt(-(10n ** 45n), 10n ** 45n),
  fc
    .tuple(fc.bigInt(0n, 130n), fc.bigInt(-2n, 2n), fc.constantFrom(1n, -1n))
    .map(([power, off, sign]) => sign * (2n ** power + off)),
);

function decimal(n: bigint, places: number) {
  const digits = String(n < 0n ? -n : n).padStart(places + 1, '0');
  const point = digits.length - places;
  return `${n < 0n ? '-' : ''}${digits.slice(0, point)}.${digits.slice(point)}`.replace(/\.?0*$/, '');
}

test.each([
  ['-12.5', ['2d31322e35', '0102d5', '125d', '83', 'c029000000000000']],
  ['1969', ['31393639', '01090609', '01969c', '07b1', '409ec40000000000']],
  ['0', ['30', '00', '0c', '00', '0000000000000000']],
])('%s in all five', (value, bytes) => {
  expect(ENCODINGS.map((encoding) => hex(encoding, value))).toEqual(bytes);
});

test('whole numbers take the fewest bytes, and wrap as BigInt says', () => {
  fc.assert(
    fc.property(wholes, (n) => {
      let width = 8;
      while (BigInt.asIntN(width, n) !== n) width += 8;
      const low = BigInt.asUintN(width, n).toString(16);
      expect(hex('binary', String(n))).toBe(low.padStart(width / 4, '0'));
      const held = [32, 64].flatMap((bits) => [BigInt.asIntN(bits, n), BigInt.asUintN(bits, n)]);
      expect(inTypes(String(n)).slice(0, 4)).toMatchObject(
        held.map((value) => ({ value: String(value), fate: value === n ? 'exact' : 'wrapped' })),
      );
    }),
    seeded,
  );
});

test('a double has the bytes that the machine gives it', () => {
  fc.assert(
    fc.property(wholes, fc.nat(55), (n, places) => {
      const value = decimal(n, places);
      const view = new DataView(new ArrayBuffer(8));
      view.setFloat64(0, Number(value));
      expect(hex('floating', value)).toBe(Buffer.from(view.buffer).toString('hex'));
      expect(Number(inTypes(value)[5].value)).toBe(Number(value));
    }),
    seeded,
  );
});

test.each(['16777217', '16777219', '0.1', '-33554431', decimal(1n, 45), decimal(7n, 46), decimal(123n, 41)])(
  'a float rounds %s as the machine does',
  (value) => expect(Number(inTypes(value)[4].value)).toBe(Math.fround(Number(value))),
);

test('types say what they did to a number', () => {
  expect(inTypes('-2.5').map(({ fate }) => fate)).toEqual([
    'cut',
    'wrapped',
    'cut',
    'wrapped',
    'exact',
    'exact',
  ]);
  expect(inTypes(String(10n ** 39n))[4]).toEqual({ type: 'float', value: '∞', fate: 'overflow' });
});

test('every addition ends on the right sum, and every sum that it states is true', () => {
  let judged = 0;
  const addend = fc.nat(8).chain((k) => fc.bigInt(0n, 10n ** BigInt(k) - 1n));
  fc.assert(
    fc.property(addend, addend, fc.nat(8), (a, b, places) => {
      const [x, y] = [decimal(a, places), decimal(b, places)];
      const sums = sumsOf(x, y);
      for (const encoding of ENCODINGS) {
        const { sum } = sums[encoding].at(-1)!.values!;
        if (encoding !== 'floating') expect(sum).toBe(decimal(a + b, places));
        else expect(Number(sum)).toBe(Math.fround(Math.fround(Number(x)) + Math.fround(Number(y))));
        for (const { key, values } of sums[encoding]) {
          const stated = /(\d+(?: \+ \d+)+) = (\d+)/.exec(speaker.text(key, values));
          if (!stated) continue;
          judged++;
          expect(stated[1].split('+').reduce((t, n) => t + Number(n), 0)).toBe(Number(stated[2]));
        }
      }
    }),
    { ...seeded, examples: [[16777215n, 2n, 0] as [bigint, bigint, number], [99999999n, 1n, 8]] },
  );
  expect(judged).toBeGreaterThan(200);
});

test('a packed sum adds 6 just where a nibble passes 9', () => {
  const sixes = sumsOf('3948', '1925').packed.filter(({ key }) => key === 'lab.sum.six');
  expect(sixes.map(({ at, values }) => [at, values!.bits])).toEqual([
    [0, '10011'],
    [2, '11000'],
  ]);
});

test('an addition refuses what it cannot draw', () => {
  for (const x of ['-1', '123456789', '0.00000001']) expect(() => sumsOf(x, '1')).toThrow('lab.sum.unfit');
});
