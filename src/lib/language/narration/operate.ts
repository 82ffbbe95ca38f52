import type { Figure } from '../../digits/figure.ts';
import type { Title } from '../../routines/routine.ts';
import type { Part, Sentence } from '../speaker.ts';
import { stateOperation } from '../statement.ts';
import type { Narrator, Voice } from './voice.ts';

export function equation(
  v: Voice,
  asked: Title,
  result: Figure,
  inexact: boolean,
): { title: Sentence; is: string; result: Part } {
  const { title, is } = stateOperation(asked, inexact, v.options.mode);
  return { title: v.title(title), is, result: v.number(result, 'result') };
}

export const operate: Narrator<'operate'> = ({ operator, a, b, result, inexact }, v) =>
  v.say('operation', equation(v, { name: operator, operands: [a, b] }, result, inexact));
