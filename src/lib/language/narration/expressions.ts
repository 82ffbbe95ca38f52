import { widthOf } from '../../digits/figure.ts';
import type { ResultStep } from '../../expression/calculate.ts';
import type { Chip } from '../../expression/glimpse.ts';
import type { PostfixStep } from '../../expression/postfix.ts';
import type { YardStep } from '../../expression/shunting-yard.ts';
import type { OperationStep } from '../../numbers/operate.ts';
import { ruleOf } from '../../numbers/rule.ts';
import { chipsText, chipText, relationOf } from '../notation.ts';
import { floatText } from '../numerals.ts';
import type { Part, Role } from '../speaker.ts';
import type { Narrator, Narrators, Voice } from './voice.ts';

/** A longer question is not repeated in the last sentence. */
const LONGEST_QUESTION = 60;
const LONGEST_MANTISSA = 50;

function token(v: Voice, chip: Chip | undefined, role: Role): Part {
  return { text: chip ? chipText(v.speaker, chip) : '', role };
}

const shuntingYard: Narrator<YardStep> = (step, v) => {
  const { moved, stack, tokens, i } = step;
  const reading = tokens.items[i - tokens.from];
  const values = {
    moved: token(v, moved, moved?.type === 'number' ? 'first' : 'carry'),
    next: token(v, reading, 'second'),
  };
  switch (step.kind) {
    case 'output':
      return v.say(moved!.type === 'postfix' ? 'yard.output-postfix' : 'yard.output', values);
    case 'push': {
      if (moved!.type !== 'binary')
        return v.say(`yard.push-${moved!.type as 'open' | 'function' | 'prefix'}`, values);
      const under = stack.items.at(-2);
      if (!under || under.type === 'open') return v.say('yard.push', values);
      return v.say(under.text === moved!.text ? 'yard.push-power' : 'yard.push-over', {
        ...values,
        under: token(v, under, 'second'),
      });
    }
    case 'pop':
      return v.say(step.tied ? 'yard.pop-tied' : 'yard.pop', values);
    case 'unwind':
      return v.say(reading.type === 'close' ? 'yard.unwind' : 'yard.unwind-argument', values);
    default:
      return v.say(`yard.${step.kind}`, values);
  }
};

const postfix: Narrator<PostfixStep> = (step, v) => {
  if (step.kind === 'start') return v.say('postfix.start');
  const title = v.title(step.title);
  if (step.kind === 'value') return v.say('postfix.value', { title });
  const operator = token(v, step.queue.items[step.i - step.queue.from], 'carry');
  if (step.kind === 'apply')
    return v.say(`postfix.apply-${step.title.operands.length as 0 | 1 | 2}`, { operator, title });
  return v.say('postfix.answer', {
    title,
    is: relationOf(step.title.name, step.inexact),
    result: v.number(step.result!, 'result'),
  });
};

const operate: Narrator<OperationStep> = ({ operator, a, b, result, inexact }, v) =>
  v.say('operation', {
    title: v.title({ name: operator, operands: [a, b] }),
    is: relationOf(operator, inexact),
    result: v.number(result, 'result'),
  });

function isOnlyRound([first, ...rest]: Chip[]): boolean {
  return (
    first.text === 'round' &&
    rest.every(({ type }) => ['open', 'number', 'separator', 'close'].includes(type))
  );
}

const answerOf: Narrator<ResultStep> = ({ question, result, value }, v) => {
  const { mode, precision } = ruleOf(v.options);
  const text = mode === 'float' ? floatText(result, v.base, precision, LONGEST_MANTISSA) : value;
  const answer: Part = { text: v.speaker.numeral(text), role: 'result' };
  const asked = chipsText(v.speaker, question.items);
  if (question.total === 1 && question.items[0].type === 'number')
    return v.say(result.rounded ? 'result.rounded-number' : 'result.number', { answer });
  if (question.total > question.items.length || asked.length > LONGEST_QUESTION)
    return v.say(result.rounded ? 'result.rounded' : 'result.exact', { answer });
  // These modes may have rounded the typed number before `round` got it.
  const roundsAsAsked = mode !== 'fixed' && mode !== 'float' && isOnlyRound(question.items);
  return v.say(result.rounded && !roundsAsAsked ? 'result.rounded-sum' : 'result.exact-sum', {
    asked,
    answer,
  });
};

const calculate: Narrator<ResultStep> = (step, v) =>
  widthOf(v.base)
    ? answerOf(step, v)
    : v.both(answerOf(step, v), v.say('convert.result', { result: v.number(step.result, 'result') }));

export const expressions: Narrators = { 'shunting-yard': shuntingYard, postfix, operate, calculate };
