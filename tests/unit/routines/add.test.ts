import { expect, it, test } from 'vitest';
import { CHOICES } from '../../../src/lib/common/options.ts';
import { ADD } from '../../../src/lib/routines/add/methods.ts';
import { add } from '../../../src/lib/routines/arithmetic.ts';
import { finish } from '../../../src/lib/routines/routine.ts';
import { checkRun } from '../support/check-run.ts';
import { pair } from '../support/inputs.ts';
import { awkwardPairs, expectDigits } from '../support/machines.ts';
import { kindsOf } from '../support/step-names.ts';
import { describeMethods } from '../support/whole-methods.ts';

describeMethods('add', {
  methods: ADD.named,
  inputs: pair,
  run: (m, a, b) => [finish(add(m, a, b))],
  oracle: (a, b) => [a + b],
  typed: (a, b) => `${a} + ${b}`,
});

test.each(CHOICES.add)(
  'add=%s agrees with BigInt where all columns carry, and leaves its operands alone',
  (method) => {
    for (const { m, a, b, x, y } of awkwardPairs({ add: method })) {
      expectDigits(m, finish(add(m, y, x)), a + b, `${b} + ${a}`);
      expectDigits(m, x, a, 'a');
      expectDigits(m, y, b, 'b');
    }
  },
);

it.each([
  ['999 + 1', 3],
  ['123 + 456', 0],
  ['4786 + 957', 3],
])('yields one carry for each carry in %s', (q, carries) => {
  expect(checkRun(q).steps.filter((step) => step.kind === 'carry')).toHaveLength(carries);
});

test.each([
  ['58 + 76', { add: 'two-pass' }, 'add-two-pass', 'start column column second-pass carry carry keep'],
] as const)('%s by %j has a step for each decision', (q, options, routine, kinds) => {
  expect(kindsOf(q, options, routine)).toBe(kinds);
});

test('a capacity bounds the sum of two passes', () => {
  const tight = { layout: 'prefixed', capacity: 3 } as const;
  expect(checkRun('998 + 1', { ...tight, add: 'two-pass' }).result?.value).toBe('999');
  expect(checkRun('999 + 1', { ...tight, add: 'two-pass' }).error?.code).toBe('overflow');
});
