import { expect } from 'vitest';
import { basesFor, CHOICES, type Options } from '../../../src/lib/common/options.ts';
import type { Digits } from '../../../src/lib/digits/digits.ts';
import { Watcher } from '../../../src/lib/digits/watched.ts';
import { Journal, Machine } from '../../../src/lib/routines/machine.ts';

export function machine(options: Options, watched = false, watcher?: Watcher) {
  return new Machine({ options, journal: new Journal(), watched, teaching: false, watcher });
}

export function digitsOf(m: Machine, value: bigint) {
  const cells = [];
  do cells.push(Number(value % BigInt(m.base)));
  while ((value /= BigInt(m.base)));
  return m.create(cells);
}

export function expectDigits(m: Machine, found: Digits, value: bigint, label: string) {
  expect(found.cells().join(), label).toBe(digitsOf(m, value).cells().join());
}

/** Seeded numbers of a given length, rich in the cells that cause trouble. */
export function numbers(base: number, seed = 1) {
  const random = (below: number) => (seed = (seed * 48271) % 2147483647) % below;
  return (length: number) => {
    let value = BigInt(1 + random(base - 1));
    while (--length)
      value = value * BigInt(base) + BigInt([0, base - 1, random(base), random(base)][random(4)]);
    return value;
  };
}

/** Pairs, the larger first, that carry or borrow all the way, with a machine for each base and layout. */
export function* awkwardPairs(options: Options) {
  for (const base of basesFor('integer')) {
    const number = numbers(base);
    const nines = BigInt(base) ** 4n - 1n;
    for (const layout of CHOICES.layout) {
      for (const [a, b] of [
        [nines, 1n],
        [nines, nines],
        [nines + 1n, 1n],
        [number(6), number(5)],
        [0n, 0n],
      ]) {
        const m = machine({ ...options, base, layout });
        yield { m, a, b, x: digitsOf(m, a), y: digitsOf(m, b) };
      }
    }
  }
}
