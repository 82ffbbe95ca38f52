import { prepare, solve } from '../expression/prepare.ts';
import { narrate } from '../language/narration/index.ts';
import { signOf } from '../language/notation.ts';
import { textOf, type Speaker } from '../language/speaker.ts';
import type { Drawing } from '../sharing/working/drawing.ts';
import type { Notation } from '../views/marks.ts';
import { draw } from './drawing.ts';
import { exerciseOf, type Exercise } from './exercises.ts';
import { momentsOf } from './features.ts';

/** An exercise as the sheet asks it and the key answers it. */
export interface Solution {
  question: string;
  answer: string;
  working: Drawing;
  /** A finished product no longer shows the carries of its rows, so each row that has any is worked beside it. */
  asides: Drawing[];
  /** Why a number was rounded the way it was. */
  reason?: string;
}

export function solutionOf(exercise: Exercise, speaker: Speaker, notation: Notation): Solution {
  const { operation, a, b, timeline } = exercise;
  const [decision] = momentsOf(timeline, 'round');
  const digits = operation === 'multiply' && b.length > 1 ? [...new Set([...b].reverse())] : [];
  return {
    question: operation === 'round' ? `${speaker.numeral(a)} ≈` : `${a} ${signOf(speaker, operation)} ${b} =`,
    answer: answerOf(exercise, speaker),
    working: draw(exercise, speaker, notation),
    asides: digits
      .map((digit) => exerciseOf('multiply', a, digit))
      .filter((row) => momentsOf(row.timeline, 'carry').length > 0)
      .map((row) => draw(row, speaker, notation)),
    reason: decision && textOf(narrate(timeline.seek(decision.index), speaker)),
  };
}

function answerOf({ operation, a, b, timeline }: Exercise, speaker: Speaker): string {
  const { value } = timeline.ending!.outcome!;
  if (operation === 'round' && Number(b) > 0)
    return speaker.numeral(solve(prepare(value, { mode: 'fixed', precision: Number(b) })).value);
  const remainder = operation === 'divide' ? solve(prepare(`${a} mod ${b}`, {})).value : '0';
  return remainder === '0' ? value : speaker.text('worksheet.with-remainder', { quotient: value, remainder });
}
