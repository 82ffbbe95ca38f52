import { compareWhole } from '../../../src/lib/routines/arithmetic.ts';
import { finish } from '../../../src/lib/routines/routine.ts';
import { pair } from '../support/inputs.ts';
import { describeMethods } from '../support/whole-methods.ts';

describeMethods('compare', {
  methods: { columns: { routine: 'compare' } },
  inputs: pair,
  run: (m, a, b) => [finish(compareWhole(m, a, b))],
  oracle: (a, b) => [a < b ? -1n : BigInt(a > b)],
  typed: (a, b) => `compare(${a}; ${b})`,
});
