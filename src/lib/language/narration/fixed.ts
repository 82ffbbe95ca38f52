import { figureText, inTens } from '../numerals.ts';
import type { Part, Role } from '../speaker.ts';
import type { Narrator, Narrators } from './voice.ts';

const normaliseFixed: Narrator<'normalise-fixed'> = ({ kind, result, places, p, sticky }, v) => {
  const written = (count: number, role: Role): Part => ({
    text:
      v.speaker.numeral(figureText(inTens(result, v.base, count), 10, undefined, true)) + (sticky ? '…' : ''),
    role,
  });
  if (kind === 'count') return v.say('fixed.count', { p, x: written(places, 'first') });
  if (kind === 'too-long')
    return v.say(sticky ? 'fixed.goes-on' : 'fixed.too-long', { places, extra: places - p });
  return v.say(`fixed.${kind}`, { p, places, zeros: p - places, result: written(p, 'result') });
};

const unpad: Narrator<'unpad'> = ({ a, b }, v) =>
  v.say('fixed.unpad', { a: v.number(a, 'first'), b: v.number(b, 'second') });

export const fixed = { 'normalise-fixed': normaliseFixed, unpad } satisfies Partial<Narrators>;
