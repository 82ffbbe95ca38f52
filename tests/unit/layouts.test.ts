import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CHOICES, type Choice } from '../../src/lib/common/options.ts';
import { LAYOUTS } from '../../src/lib/digits/layouts.ts';
import { PrefixedDigits } from '../../src/lib/digits/prefixed.ts';
import { cells, forAll } from './support/inputs.ts';
import { checkLinks } from './support/live-run.ts';

const change = fc.record({
  kind: fc.constantFrom('growHigh', 'growLow', 'dropHigh', 'dropLow', 'write'),
  digit: fc.nat(9),
  count: fc.nat(4),
});

function create(layout: Choice<'layout'>, digits: number[]) {
  const upkeep = { allocations: 0, shifts: 0 };
  return { upkeep, number: new LAYOUTS[layout]([...digits], upkeep, Infinity) };
}

describe.each(CHOICES.layout)('the %s layout', (layout) => {
  it('holds what a plain array would, through any changes', () => {
    forAll(
      fc.tuple(cells(10, 6), fc.array(change, { maxLength: 20, size: 'max' })),
      60,
      ([model, changes]) => {
        model = [...model];
        const { number } = create(layout, model);
        for (const { kind, digit, count } of changes) {
          if (kind === 'growHigh') number.growHigh((model[model.length] = digit));
          if (kind === 'growLow') {
            number.growLow(digit, count);
            model.unshift(...Array(count).fill(digit));
          }
          if (kind === 'dropHigh' && model.pop() !== undefined) number.dropHigh();
          if (kind === 'dropLow') number.dropLow(model.splice(0, count).length);
          if (kind === 'write' && count < model.length) number.at(count).write((model[count] = digit));
          expect([number.length, number.cells()]).toEqual([model.length, model]);
          checkLinks(number);
        }
      },
    );
  });

  it('lets a cursor walk off either end, where it reads 0, and back', () => {
    const p = create(layout, [1, 2]).number.low();
    const seen = (['down', 'up', 'up', 'up', 'up', 'down', 'down'] as const).map((move) => {
      p[move]();
      return `${p.place}${p.onDigit ? ':' : '!'}${p.read()}`;
    });
    expect(seen.join(' ')).toBe('-1!0 0:1 1:2 2!0 3!0 2!0 1:2');
  });

  it('lets a number grow up to a waiting cursor', () => {
    const { number } = create(layout, [1]);
    const [units, tens] = [number.at(0), number.at(1)];
    number.growHigh(7);
    expect([units.read(), tens.read()]).toEqual([1, 7]);
  });
});

it.each([
  ['array', 0, 4],
  ['prefixed', 0, 4],
  ['forward', 3, 0],
  ['list', 0, 0],
] as const)('%s shifts %i cells to grow at the top, then %i to grow at the units', (layout, high, low) => {
  const { number, upkeep } = create(layout, [1, 2, 3]);
  number.growHigh(4);
  expect(upkeep.shifts).toBe(high);
  number.growLow(5);
  expect(upkeep.shifts).toBe(high + low);
});

it('keeps a prefixed array’s length in cell 0, and leaves a full one as it was', () => {
  const number = new PrefixedDigits([7, 8], { allocations: 0, shifts: 0 }, 2);
  expect(() => number.growHigh(1)).toThrow('error.overflow');
  expect(() => number.growLow(1)).toThrow('error.overflow');
  expect(number.store).toEqual([2, 7, 8]);
});
