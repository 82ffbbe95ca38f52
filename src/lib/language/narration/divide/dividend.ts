import type { Numeral } from '../../../digits/digits.ts';
import { isZero } from '../../../routines/cells.ts';
import type { BringDownStep } from '../../../routines/divide/parts/digit-by-digit.ts';
import { withLastCell } from '../../settled.ts';
import type { Sentence } from '../../speaker.ts';
import type { Voice } from '../voice.ts';

/** The steps shared by every method that brings digits down. `rest` is what stands to be divided. */
export function bringDownSentence(
  step: BringDownStep,
  v: Voice<Record<'a' | 'b' | 'quotient', Numeral>>,
  rest: Numeral,
): Sentence {
  const scale = v.setting.scale ?? 0;
  const divisor = v.number(v.shown.b, 'second');
  if (step.kind === 'start')
    return v.say('divide.start', { a: v.number(step.a, 'first', scale), b: divisor });
  const left = v.number(rest, 'carry');
  switch (step.kind) {
    case 'take':
      return v.say(
        v.shown.a.length === 1 ? 'divide.take-one' : step.i === 0 ? 'divide.take-all' : 'divide.take',
        { rest: left, b: divisor, place: v.place(step.i, 'the') },
      );
    case 'bring-down': {
      if (step.i >= 0 && rest.length > 1) {
        const before: Numeral = { length: rest.length - 1, digitAt: (place) => rest.digitAt(place + 1) };
        return v.say('divide.exchange', {
          place: v.place(step.i),
          left: v.number(before),
          worth: v.number(withLastCell(before, 0)),
          x: v.digit(step.x, 'first'),
          rest: left,
        });
      }
      const key =
        step.i >= 0
          ? 'divide.bring-down'
          : step.i === -1 && scale === 0
            ? 'divide.pass-point'
            : 'divide.bring-zero';
      // A zero from past the end is no digit of the dividend.
      return v.say(key, { x: v.digit(step.x, step.i >= 0 ? 'first' : undefined), rest: left });
    }
    case 'period':
      return v.say('divide.period', { rest: left, period: step.period });
    case 'repeat':
      return v.say('divide.repeat', { copied: step.copied });
    case 'done': {
      const quotient = v.number(v.shown.quotient, 'result', scale - step.i + step.copied);
      if (v.setting.purpose)
        return v.say('divide.done-whole', {
          quotient,
          rest: left,
          a: v.number(v.shown.a, 'first'),
          b: divisor,
        });
      return v.say(isZero(rest) ? 'divide.done' : 'divide.enough', { quotient });
    }
  }
}
