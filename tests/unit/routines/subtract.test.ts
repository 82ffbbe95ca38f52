import { expect, it, test } from 'vitest';
import { CHOICES } from '../../../src/lib/common/options.ts';
import { subtract } from '../../../src/lib/routines/arithmetic.ts';
import { finish } from '../../../src/lib/routines/routine.ts';
import { SUBTRACT } from '../../../src/lib/routines/subtract/methods.ts';
import { checkRun } from '../support/check-run.ts';
import { largerFirst } from '../support/inputs.ts';
import { awkwardPairs, expectDigits } from '../support/machines.ts';
import { kindsOf } from '../support/step-names.ts';
import { describeMethods } from '../support/whole-methods.ts';

describeMethods('subtract', {
  methods: SUBTRACT.named,
  inputs: largerFirst,
  run: (m, a, b) => [finish(subtract(m, a, b))],
  oracle: (a, b) => [a - b],
  typed: (a, b) => `${a} - ${b}`,
});

test.each(CHOICES.subtract)(
  'subtract=%s agrees with BigInt where all columns borrow, and leaves its operands alone',
  (method) => {
    for (const { m, a, b, x, y } of awkwardPairs({ subtract: method })) {
      expectDigits(m, finish(subtract(m, x, y)), a - b, `${a} − ${b}`);
      expectDigits(m, x, a, 'a');
      expectDigits(m, y, b, 'b');
    }
  },
);

it('yields no carry in 1000 - 1', () => {
  expect(checkRun('1000 - 1').steps.map((step) => step.kind)).not.toContain('carry');
});

test.each([
  [
    '100 - 1',
    { subtract: 'two-pass' },
    'subtract-two-pass',
    'start column second-pass borrow borrow keep trim',
  ],
  ['52 - 27', { subtract: 'borrow' }, 'subtract-borrow', 'start column borrow column'],
  ['52 - 27', { subtract: 'equal-additions' }, 'subtract-equal-additions', 'start borrow column column'],
] as const)('%s by %j has a step for each decision', (q, options, routine, kinds) => {
  expect(kindsOf(q, options, routine)).toBe(kinds);
});
