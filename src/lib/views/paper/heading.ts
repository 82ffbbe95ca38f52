import type { ResultStep } from '../../expression/calculate.ts';
import { topOf } from '../../language/narration/fractions.ts';
import { chipsText, titleSentence } from '../../language/notation.ts';
import { brief } from '../../language/numerals.ts';
import type { Sentence } from '../../language/speaker.ts';
import type { AddFractionsStep } from '../../numbers/fractions/add-fractions.ts';
import type { Title } from '../../routines/routine.ts';
import { ancestry, type Moment, type RecordedFrame } from '../../trace/moment.ts';
import { answerPart, equation, fitting } from './parts/lines.ts';
import { operatorOf, type FloatOperationStep } from './float.ts';
import type { Annotation, Pad } from './parts/pad.ts';

/** Work on mantissas or numerators is an operation of its own, since its answer is not that of the whole. */
function partOf(moment: Moment, { routine, parent, caller }: RecordedFrame): Title | undefined {
  if (!parent || !/-(decimals|whole)$/.test(routine)) return undefined;
  if (parent.routine === 'add-fractions') {
    const { operator, a, b } = moment.at(caller)!.step as AddFractionsStep;
    return { name: operator, operands: [a, b].map(topOf) };
  }
  if (!/^(add|multiply|divide)-floats/.test(parent.routine)) return undefined;
  const step = moment.at(caller)!.step as FloatOperationStep;
  return { name: operatorOf(step), operands: [step.a, step.b] };
}

/** The operations that a step is part of, innermost first. */
function titlesOf(moment: Moment): Title[] {
  return ancestry(moment.frame).flatMap((frame) => frame.setting.title ?? partOf(moment, frame) ?? []);
}

export function isLast({ step, frame }: Moment): boolean {
  return step.kind === 'result' && frame.routine === 'calculate';
}

/** The operation being worked, with its answer once a step has given that. `drawn` is the step in the picture. */
export function headingOf(moment: Moment, drawn: Moment, pad: Pad, after: Annotation = {}): Sentence {
  // An expression is its own heading.
  if (['shunting-yard', 'postfix'].includes(drawn.frame.routine)) return [];
  if (isLast(moment)) return conclusion(moment.step as ResultStep, titlesOf(drawn).at(-1), pad);
  const titles = titlesOf(moment);
  // A folded operation is written in the picture, under the function that it serves.
  const title = (moment.step.kind === 'operation' && titles[1]) || titles[0];
  if (!title) return [];
  const { answer, inexact, operator = title.name } = after;
  if (answer) return equation(pad, { ...title, name: operator }, answer, inexact);
  return fitting(pad, (most) => titleSentence(pad.speaker, title, pad.base, most, pad.places));
}

/** The last working may be only part of the question, as π is of −π, and then the question is written as typed. */
function conclusion(
  { question: { items }, result }: ResultStep,
  title: Title | undefined,
  pad: Pad,
): Sentence {
  if (title && !items.some(({ type }) => type === 'constant'))
    return equation(pad, title, result, result.rounded);
  return fitting(pad, (most) => {
    const chips = items.map((chip) => ({ ...chip, text: brief(chip.text, most) }));
    const [asked, answer] = [chipsText(pad.speaker, chips), answerPart(pad, result, most)];
    if (items.length === 1 && items[0].type === 'number' && (asked === answer.text || asked.includes('…')))
      return [answer];
    return [{ text: `${asked} ${result.rounded ? '≈' : '='} ` }, answer];
  });
}
