import { chipText } from '../language/notation.ts';
import { choice, type Asker, type Askers } from './question.ts';

/** There is a choice only when an operator is read and something is waiting. */
const yard: Asker<'shunting-yard'> = ({ kind, moved, stack, tokens, i }, { speaker }) => {
  const next = tokens.items[i - tokens.from];
  const top = kind === 'pop' ? moved : kind === 'push' && next.type === 'binary' && stack.items.at(-2);
  if (!top) return false;
  const values = {
    next: { text: chipText(speaker, next), role: 'second' },
    top: { text: chipText(speaker, top), role: 'carry' },
  } as const;
  const choices = [speaker.text('predict.push', values), speaker.text('predict.pop', values)];
  return { ...choice('yard', choices, Number(kind === 'pop')), values };
};

export const expression = { 'shunting-yard': yard } satisfies Askers;
