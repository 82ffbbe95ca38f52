import { withScale, type Decimal } from '../numbers/decimal.ts';
import { modeOf } from '../numbers/modes/index.ts';
import { ruleOf } from '../numbers/rule.ts';
import { printDecimal } from '../numbers/text.ts';
import { divideLong } from '../routines/divide/long.ts';
import type { Machine } from '../routines/machine.ts';
import { finish } from '../routines/routine.ts';
import type { Token } from './token.ts';

/** a = quotient × b + rest, all in decimal. `asked` is the one of the two that is the answer. */
export type WholeEnding = Record<'a' | 'b' | 'quotient' | 'rest', string> & { asked: 'quotient' | 'rest' };

/** A quotient that never ends: 1 ÷ 6 has the lead `0.1` and the period `6`. */
export type PeriodEnding = Record<'lead' | 'period', string>;

/** No page could show the period of anything longer. */
const LONGEST_PERIODIC = 60;

/**
 * What a question that is one division ends on, besides its value. Not every method writes these down, and a
 * wide base would find a period in cells, so the division is done again, unseen.
 */
export function divisionEnding(m: Machine, queue: Token[]): WholeEnding | PeriodEnding | undefined {
  const rule = ruleOf(m.options);
  const [x, y, operator] = queue;
  if (queue.length !== 3 || x.type !== 'number' || y.type !== 'number' || operator.type !== 'binary') return;
  const { name } = operator;
  const isWhole = name === 'div' || name === 'mod' || (name === 'divide' && rule.mode === 'integer');
  const hasPlaces = name === 'divide' && (rule.mode === 'decimal' || rule.mode === 'fixed');
  if (rule.mode === 'float' || !(isWhole || hasPlaces)) return;

  const mode = modeOf(rule);
  const unseen = isWhole ? m.fast : m.fastIn(10);
  const [a, b] = [x, y].map((literal) => finish(mode.admit(unseen, rule, { ...literal, loaded: undefined })));
  if (a.rounded || b.rounded || a.denominator || b.denominator) return;
  if (!isWhole) return periodOf(unseen, a, b, rule.precision + 1);
  const [quotient, rest] = (['div', 'mod'] as const).map((part) =>
    printDecimal(unseen, finish(mode.operate(unseen, rule, part, a, b))),
  );
  const asked = name === 'mod' ? 'rest' : 'quotient';
  return { a: printDecimal(unseen, a), b: printDecimal(unseen, b), quotient, rest, asked };
}

function periodOf(m: Machine, a: Decimal, b: Decimal, places: number): PeriodEnding | undefined {
  const [top, bottom] = [a, b].map((x) => withScale(m, x, Math.max(a.scale, b.scale)).digits);
  if (Math.max(top.length, bottom.length) > LONGEST_PERIODIC) return;
  // Remainders are remembered only by a machine that is watched.
  const steps = divideLong(m.with({ watched: true }), top, bottom, Math.min(places, LONGEST_PERIODIC));
  let found: { i: number; period: number } | undefined;
  let next = steps.next();
  for (; !next.done; next = steps.next()) if (next.value.kind === 'period') found = next.value;
  if (!found) return;
  const { quotient, zeros } = next.value;
  const text = printDecimal(m, { negative: false, digits: quotient, scale: zeros }, zeros);
  const end = text.length - zeros - found.i;
  const sign = a.negative === b.negative ? '' : '-';
  return { lead: sign + text.slice(0, end - found.period), period: text.slice(end - found.period, end) };
}
