import type { MessageKey } from '../../common/message.ts';
import { widthOf } from '../../digits/figure.ts';
import type { RoundDecimalStep } from '../../numbers/rounding/round-decimal.ts';
import { figureText, superscript } from '../numerals.ts';
import type { Narrator, Narrators } from './voice.ts';

type Decision = Extract<RoundDecimalStep, { kind: 'round' }>;

function reasonFor({ tail, rounding, first, odd, up }: Decision): MessageKey {
  if (tail === 'nothing') return 'round.nothing';
  if (rounding === 'up' || rounding === 'down') return `round.${rounding}`;
  if (rounding === 'ceiling' || rounding === 'floor') return `round.${rounding}-${up ? 'away' : 'back'}`;
  if (tail === 'below-half') return 'round.below-half';
  if (tail === 'above-half') return first === 5 ? 'round.just-above-half' : 'round.above-half';
  return rounding === 'half-even' ? `round.tie-${odd ? 'odd' : 'even'}` : `round.tie-${rounding}`;
}

const roundDecimal: Narrator<'round-decimal'> = (step, v) => {
  switch (step.kind) {
    case 'look': {
      const shown = v.filled(step.original, 'first');
      const values = {
        x: { ...shown, text: shown.text + (step.sticky ? '…' : '') },
        places: Math.abs(step.places),
      };
      return v.say(step.places < 0 ? 'round.look-whole' : 'round.look', values);
    }
    case 'round':
      return v.say(reasonFor(step), { first: v.integer(step.first, 'carry') });
    case 'add-one':
    case 'carry': {
      const { scale } = v.shown.result;
      const { i, x, t, added } = step;
      const sum = {
        place: v.place(i, 'heading', scale),
        sum: v.joined([v.digit(x, 'first'), v.digit(added, 'carry')]),
        total: v.integer(t),
      };
      const digit = v.digit(t % v.base, 'result');
      if (step.kind === 'add-one') return v.say('column.write', { ...sum, digit });
      return v.say('column.carry', {
        ...sum,
        digit,
        carry: v.digit(1, 'carry'),
        to: v.place(i + 1, 'to', scale),
      });
    }
    case 'cut': {
      const { result, cut } = step;
      const places = result.scale * widthOf(v.base) - (cut % widthOf(v.base));
      const text = v.speaker.numeral(figureText(result, v.base, undefined, false, Math.max(places, 0)));
      return v.say(places < 0 ? 'round.cut-whole' : 'round.cut', { cut, result: { text, role: 'result' } });
    }
    case 'far':
      return v.say(step.up ? 'round.far-away' : 'round.far', {
        x: v.number(step.a, 'first'),
        result: v.number(step.result, 'result'),
      });
  }
};

const round: Narrator<'round'> = (step, v) =>
  step.kind === 'count'
    ? v.say('round.count', {
        a: v.number(step.a, 'first'),
        unit: step.places ? `10${superscript(-step.places)}` : '1',
      })
    : v.say(`round.left-${step.tail}`, { kept: v.number(step.kept, 'result') });

export const rounding = { 'round-decimal': roundDecimal, round } satisfies Partial<Narrators>;
