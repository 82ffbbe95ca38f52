import type { Machine } from '../../routines/machine.ts';
import { finish, type Routine } from '../../routines/routine.ts';
import { decimalLength, magnitude, whole, withScale, type Decimal } from '../decimal.ts';
import { exactly } from '../exact.ts';
import type { Scope } from '../modes/operate.ts';
import { operate } from '../operate.ts';
import { roundDecimal } from '../rounding/round-decimal.ts';
import type { Operator, Rule } from '../rule.ts';
import { load } from '../text.ts';

type Operand = Decimal | number;

/** The four operations as a function does them along the way, whatever the mode of its result. */
export class Arithmetic {
  /** The caller's variables as they stand, for an operation that is shown as one step in the caller's code. */
  scope?: () => Record<string, Operand>;

  /** With `thrifty`, whatever needs no rounding is done exactly, and so is not padded with zeros. */
  constructor(
    readonly m: Machine,
    readonly rule: Rule,
    private readonly thrifty = false,
  ) {}

  add(a: Operand, b: Operand): Routine<Decimal> {
    return this.operate('add', a, b);
  }

  subtract(a: Operand, b: Operand): Routine<Decimal> {
    return this.operate('subtract', a, b);
  }

  multiply(a: Operand, b: Operand): Routine<Decimal> {
    return this.operate('multiply', a, b);
  }

  divide(a: Operand, b: Operand): Routine<Decimal> {
    return this.operate('divide', a, b);
  }

  /** Cuts off, unseen, the digits that this working does not keep. */
  cut(x: Decimal): Decimal {
    const { mode, precision } = this.rule;
    if (mode !== 'fixed' && mode !== 'float') return x;
    const places = mode === 'float' ? precision - magnitude(this.m, x) : precision;
    return finish(roundDecimal(this.m.scratch, x, places, 'down'));
  }

  private operate(operator: Operator, x: Operand, y: Operand): Routine<Decimal> {
    const { m, rule } = this;
    const a = typeof x === 'number' ? whole(m, x) : x;
    const b = typeof y === 'number' ? whole(m, y) : y;
    const plain = this.thrifty && this.isPlain(operator, a, b);
    const scope = m.watched && this.scope ? scopeOf(this.scope(), operator, x, y) : undefined;
    return operate(m, plain ? { ...rule, mode: 'decimal' } : rule, operator, a, b, scope);
  }

  /** Whether the decimal mode gives the same value, without a long run of zeros. */
  private isPlain(operator: Operator, a: Decimal, b: Decimal): boolean {
    const { m, rule } = this;
    if (operator === 'divide') return rule.mode === 'fixed';
    if (operator !== 'multiply') return true;
    const places = (Math.abs(a.scale) + Math.abs(b.scale)) * m.width;
    if (places > rule.precision) return false;
    return rule.mode === 'fixed' || decimalLength(m, a.digits) + decimalLength(m, b.digits) <= rule.precision;
  }
}

function scopeOf(all: Record<string, Operand>, operator: Operator, x: Operand, y: Operand): Scope {
  const entries = Object.entries(all);
  // The 1 that is added is a constant, even where a counter is 1 too.
  const nameOf = (operand: Operand): string =>
    (operator === 'add' && operand === 1 ? undefined : entries.find(([, value]) => value === operand)?.[0]) ??
    '';
  return {
    variables: entries.filter((entry): entry is [string, number] => typeof entry[1] === 'number'),
    operands: [nameOf(x), nameOf(y)],
  };
}

/** Never rounds a sum or a product, and cuts a quotient to a whole number. */
export function exact(m: Machine): Arithmetic {
  return new Arithmetic(m, { mode: m.width ? 'decimal' : 'integer', precision: 0, rounding: 'down' });
}

/** Cuts products and quotients after `places` places, so each is off by less than one unit of the last. */
export function toPlaces(m: Machine, places: number): Arithmetic {
  if (!m.width) return exact(m.unbounded);
  return new Arithmetic(m.unbounded, { mode: 'fixed', precision: places, rounding: 'down' }, true);
}

/** Cuts them after `digits` significant digits, so each is off by less than one part in 10^(digits − 1). */
export function toDigits(m: Machine, digits: number): Arithmetic {
  return new Arithmetic(m.unbounded, { mode: 'float', precision: digits, rounding: 'down' }, true);
}

/** digits × 10^exponent, in a base that is a power of ten. */
export function scientific(m: Machine, digits: number | string, exponent: number): Decimal {
  return load(m.unbounded, { negative: false, digits: String(digits), exponent, radix: 10 });
}

/** The same value, with no zeros left unwritten before the point. */
export function inFull(m: Machine, x: Decimal): Decimal {
  return withScale(m.unbounded, x, Math.max(x.scale, 0));
}

/** −1, 0 or 1, as a is less than, equal to or greater than b, found unseen. */
export function orderOf(m: Machine, a: Decimal, b: Decimal): number {
  const order = finish(exactly(m.scratch, 'compare', a, b));
  return order.negative ? -1 : order.digits.digitAt(0);
}

/** Whether each operation is shown digit by digit, so that its result is worth a step of its own afterward. */
export function inDigits(m: Machine): boolean {
  return m.watched && m.options.detail !== 'operations';
}
