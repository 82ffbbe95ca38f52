import assert from 'node:assert/strict';
import { choiceOf } from '../../../src/lib/common/options.ts';
import { textOf } from '../../../src/lib/language/speaker.ts';
import { speakerOf } from '../../../src/lib/language/speakers.ts';
import type { Moment } from '../../../src/lib/trace/moment.ts';
import { stripAt, STRIPS, VIEWS } from '../../../src/lib/views/index.ts';
import { NOTATIONS, type Picture } from '../../../src/lib/views/marks.ts';
import { keepingIn } from './keeping.ts';
import { statedSums } from './stated-sums.ts';

export const BROKEN_WORDS = /undefined|NaN|\bnull\b|Infinity|\[object|\{\w*[|}]/;
const ROOMS = [
  { width: 640, height: 340 },
  { width: 320, height: 220 },
];

/** Paints a step in every view, wide and narrow. The notations take turns. */
export function checkViews(moment: Moment) {
  const speaker = speakerOf(choiceOf(moment.options, 'lang'));
  const inUse = stripAt(moment, STRIPS);
  const where = `step ${moment.index} (${moment.frame.routine}, ${moment.step.kind})`;
  ROOMS.forEach((room, turn) => {
    const surface = { ...room, speaker, notation: NOTATIONS[(moment.index + turn) % NOTATIONS.length] };
    for (const [name, paint] of Object.entries(VIEWS)) {
      const picture = paint(moment, surface);
      checkPicture(picture, `${name} at ${where}`);
      if (name === 'paper') checkEquations(picture, moment, where);
    }
    if (!inUse) return;
    const { strip, own, now } = inUse;
    checkPicture(
      strip.paint(own, { ...surface, height: strip.height(room.width) }, now),
      `${strip.name} at ${where}`,
    );
  });
}

/** The heading and the ruled lines state sums, as sentences do. The last heading states the answer. */
function checkEquations({ marks }: Picture, { frame, options }: Moment, where: string) {
  for (const mark of marks) {
    if (mark.type !== 'text' || typeof mark.text === 'string' || !/^(heading|foot|line:)/.test(mark.id))
      continue;
    const keeping =
      mark.id === 'heading' || frame.routine === 'postfix' ? keepingIn(frame.routine, options) : undefined;
    for (const { text, holds } of statedSums(textOf(mark.text), options.lang, keeping))
      assert(holds, `the paper at ${where} says ${text}`);
  }
}

function checkPicture({ marks, summary, hint = '' }: Picture, where: string) {
  const ids = new Set<string>();
  const written = [summary, hint];
  for (const mark of marks) {
    if (ids.has(mark.id)) assert.fail(`${where} has two marks called “${mark.id}”`);
    ids.add(mark.id);
    const sizes = mark.type === 'box' ? [mark.width, mark.height] : mark.type === 'text' ? [mark.size] : [];
    const numbers = [mark.x, mark.y, mark.from?.x ?? 0, mark.from?.y ?? 0, ...sizes];
    if (!numbers.every(Number.isFinite) || sizes.some((size) => size < 0)) {
      assert.fail(`${where} cannot draw “${mark.id}”: ${numbers}`);
    }
    if (mark.type === 'path') written.push(mark.d);
    if (mark.type === 'text') written.push(typeof mark.text === 'string' ? mark.text : textOf(mark.text));
  }
  const broken = written.find((text) => BROKEN_WORDS.test(text));
  if (broken) assert.fail(`${where} holds “${broken}”`);
}
