import type { Figure } from '../digits/figure.ts';
import type { Decimal } from '../numbers/decimal.ts';
import { loadNumber } from '../numbers/load/number.ts';
import { loadWhole } from '../numbers/modes/integer.ts';
import { printDigits, printNumber } from '../numbers/print/number.ts';
import { ruleOf } from '../numbers/rule.ts';
import type { Literal } from '../numbers/literal.ts';
import { printWhole } from '../numbers/text.ts';
import type { Machine } from '../routines/machine.ts';
import { call, type Routine, type Step } from '../routines/routine.ts';
import { valueOfNumber } from './apply.ts';

/** `open` goes through the conversion. */
export type TypedNumberStep = Step<'convert', { a: Figure; typed: string; open: () => Routine<Decimal> }>;

/**
 * Says what a typed number is in a base that is no power of ten.
 *
 * People type decimal, so every number has to be converted before the machine can work on it.
 */
export function* showConverted(m: Machine, literal: Literal, a: Decimal): Routine<void, TypedNumberStep> {
  const open = (): Routine<Decimal> => loadInSight(m, literal);
  yield { kind: 'convert', a, typed: literal.text ?? literal.digits, open };
}

/** With no operator to watch, the lesson is the number itself: it is loaded, taken by the mode, and printed. */
export function* showLone(m: Machine, literal: Literal): Routine<Decimal> {
  const { mode, precision } = ruleOf(m.options);
  const loaded = yield* loadInSight(m, literal);
  const x = yield* valueOfNumber(m, { ...literal, loaded }, false);
  if (mode === 'float' || x.denominator) {
    yield* printDigits(m, x.digits, x.scale);
    if (x.denominator) yield* printDigits(m, x.denominator);
  } else {
    yield* call('print-number', printNumber(m, x, mode === 'fixed' ? precision : 0));
  }
  return x;
}

/** The integer mode has no point to remember, so it loads 2.50e1 as 25. */
function loadInSight(m: Machine, literal: Literal): Routine<Decimal> {
  if (m.options.mode === 'integer' && literal.exponent !== 0) {
    literal = { ...literal, digits: printWhole(m.fast, loadWhole(m.fast, literal).digits), exponent: 0 };
  }
  return call('load-number', loadNumber(m, literal));
}
