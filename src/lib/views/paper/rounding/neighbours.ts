import type { MessageKey } from '../../../common/message.ts';
import type { Choice } from '../../../common/options.ts';
import type { Numeral } from '../../../digits/digits.ts';
import type { Figure } from '../../../digits/figure.ts';
import { inTens } from '../../../language/numerals.ts';
import type { Tail } from '../../../numbers/rounding/rules.ts';
import { isZero } from '../../../routines/cells.ts';
import { clamp } from '../../shapes.ts';

/** The two numbers that a value may be rounded to, and where it lies between them. */
export interface Between {
  /** The neighbour nearer to zero, and the one farther from it. */
  inner: Figure;
  outer: Figure;
  half?: Figure;
  /** How far the value is on the way from `inner` to `outer`, from 0 to 1. */
  share: number;
}

/** A value that is not on a mark is drawn at least this far from it, so that its side can be seen. */
const CLEAR = 0.03;
const SHARES: Record<Tail, [number, number]> = {
  nothing: [0, 0],
  'below-half': [CLEAR, 0.5 - CLEAR],
  half: [0.5, 0.5],
  'above-half': [0.5 + CLEAR, 1 - CLEAR],
};

function successor(digits: Numeral, base: number): Numeral {
  let stop = 0;
  while (digits.digitAt(stop) === base - 1) stop++;
  return {
    length: Math.max(digits.length, stop + 1),
    digitAt: (place) => (place < stop ? 0 : digits.digitAt(place) + Number(place === stop)),
  };
}

/** The neighbours of a value whose size holds `kept`, and a `share` of one more in its last place. */
export function around(kept: Figure, base: number, share: number, tail?: Tail): Between {
  return {
    inner: { ...kept, negative: kept.negative && !isZero(kept.digits) },
    outer: { ...kept, digits: successor(kept.digits, base) },
    share: tail ? clamp(share, ...SHARES[tail]) : share,
  };
}

/** The neighbours of x that have so many decimal places, in single digits. */
export function neighbours(x: Figure, base: number, places: number, sticky: boolean, tail?: Tail): Between {
  const kept = inTens(x, base, places);
  const { digits, scale } = inTens(x, base);
  const read = clamp(scale - places, 1, 3);
  // What is known only to be there is put in the middle of where it could be.
  let share = sticky ? 0.5 : 0;
  for (let cut = read; cut > 0; cut--) {
    const place = scale - places - cut;
    share = (share + (place < 0 ? 0 : digits.digitAt(place))) / 10;
  }
  const halfway: Numeral = {
    length: isZero(kept.digits) ? 1 : kept.digits.length + 1,
    digitAt: (place) => (place ? kept.digits.digitAt(place - 1) : 5),
  };
  return { ...around(kept, 10, share, tail), half: { ...kept, digits: halfway, scale: places + 1 } };
}

/** What sets the chosen neighbour apart, in a word or two. */
export function reasonFor(rounding: Choice<'rounding'>, tail: Tail): MessageKey {
  if (tail === 'nothing') return 'view.round.exact';
  if (rounding === 'half-up' || rounding === 'half-down' || rounding === 'half-even') {
    if (tail !== 'half') return 'view.round.nearer';
    if (rounding === 'half-even') return 'view.round.even';
    return rounding === 'half-up' ? 'view.round.up' : 'view.round.down';
  }
  return `view.round.${rounding}`;
}
