import { isFigure, isNumeral } from '../../digits/figure.ts';
import { narrate } from '../../language/narration/index.ts';
import { Voice } from '../../language/narration/voice.ts';
import type { Role, Sentence, Speaker, Values } from '../../language/speaker.ts';
import type { Listing } from '../../listings/index.ts';
import type { Moment } from '../../trace/moment.ts';
import type { MistakeId } from '../../mistakes/step.ts';
import type { Run } from './trial.ts';

const ROLES: Record<string, Role> = {
  x: 'first',
  y: 'second',
  b: 'second',
  k: 'second',
  carry: 'carry',
  rest: 'carry',
};

export function resultText({ result }: Run, speaker: Speaker): string {
  return result ? speaker.numeral(result).replaceAll(' ', '\u00a0') : speaker.text('mistakes.no-digits');
}

/** A faulty step has a sentence of its own wherever the true routine's would not be true of it. */
export function narrateFaulty(id: MistakeId, moment: Moment, speaker: Speaker): Sentence {
  const key = `mistakes.${id}.step.${moment.step.kind}`;
  if (!speaker.has(key)) return narrate(moment, speaker);
  const v = new Voice(speaker, moment);
  const values: Values = {};
  for (const [name, value] of Object.entries({ ...moment.shown, ...moment.step })) {
    const isNumber = isNumeral(value) || isFigure(value);
    values[name] = isNumber
      ? v.number(value, ROLES[name])
      : { text: speaker.numeral(String(value)), role: ROLES[name] };
  }
  const { i = 0 } = moment.step as { i?: number };
  return v.say(key, { ...values, place: v.place(i) });
}

/** The lines of a listing that hold a piece of its source, though the listing is wrapped more narrowly. */
export function linesOf(listing: Listing, source: string): number[] {
  const squeeze = (text: string): string => text.replace(/\s/g, '');
  const lines = listing.lines.map((spans) => squeeze(spans.map((span) => span.text).join('')));
  const from = lines.join('').indexOf(squeeze(source));
  let end = 0;
  return lines.flatMap((line, at) => {
    end += line.length;
    return from >= 0 && end > from && end - line.length < from + squeeze(source).length ? [at] : [];
  });
}
