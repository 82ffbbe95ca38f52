import type { Numeral } from '../digits/digits.ts';
import { signOf } from '../language/notation.ts';
import { figureText } from '../language/numerals.ts';
import type { Sentence, Speaker } from '../language/speaker.ts';
import { findCaller, isIn, lastOf, ownSteps } from '../trace/lookup.ts';
import type { MomentOf } from '../trace/moment.ts';

/** A call of Karatsuba's method, as far as it is known at one step. */
export interface Call {
  factors?: [Numeral, Numeral];
  product?: Numeral;
  /** Its first step, once it has begun. */
  start?: MomentOf<'multiply-karatsuba'>;
}

/** The call that a step belongs to, as it stands at step `now`. */
export function callOf(moment: MomentOf<'multiply-karatsuba'>, now: number): Call {
  const [start] = ownSteps(moment);
  const { a, b } = start.shown;
  return {
    factors: [a, b],
    product: moment.frame.lastOwn <= now ? lastOf(moment).shown.product : undefined,
    start,
  };
}

/** A step, and the step that led to its call in each call above, innermost first. */
export function callersOf(moment: MomentOf<'multiply-karatsuba'>): MomentOf<'multiply-karatsuba'>[] {
  const caller = findCaller(moment, 'multiply-karatsuba');
  return caller ? [moment, ...callersOf(caller)] : [moment];
}

/** Its three calls, for the high halves, the low halves and the sums; none if it has not been split. */
export function childrenOf({ start }: Call, now: number): Call[] {
  if (start?.step.kind !== 'split') return [];
  const stepAfter = (index = Infinity): MomentOf<'multiply-karatsuba'> | undefined => {
    const next = index < now ? start.at(index + 1) : undefined;
    return isIn(next, 'multiply-karatsuba') ? next : undefined;
  };
  const high = stepAfter(start.index);
  const low = stepAfter(high?.frame.last);
  const sums = stepAfter(low?.frame.last);
  const { parts } = start.step;
  const planned = [parts.high, parts.low, sums?.step.kind === 'sums' ? sums.step.parts.sums : undefined];
  return [high, low, stepAfter(sums?.index)].map((child, at) =>
    child ? callOf(child, now) : { factors: planned[at] },
  );
}

/** `a × b`, with its product once that is known. `most` is the room for each number. */
export function callSentence(
  { factors, product }: Call,
  speaker: Speaker,
  base: number,
  most: number,
): Sentence {
  if (!factors) return [{ text: '?' }];
  const text = (number: Numeral): string => figureText(number, base, most);
  return [
    { text: text(factors[0]), role: 'first' },
    { text: ` ${signOf(speaker, 'multiply')} ` },
    { text: text(factors[1]), role: 'second' },
    ...(product ? [{ text: ' = ' }, { text: text(product), role: 'result' as const }] : []),
  ];
}
