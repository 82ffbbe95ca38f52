import { widthOf } from '../../digits/figure.ts';
import type { Chip } from '../../expression/glimpse.ts';
import { ruleOf } from '../../numbers/rule.ts';
import { chipsText, chipText } from '../notation.ts';
import { floatText } from '../numerals.ts';
import type { Part, Role } from '../speaker.ts';
import { stateQuestion } from '../statement.ts';
import { equation } from './operate.ts';
import type { Narrator, Narrators, Voice } from './voice.ts';

/** A longer question is not repeated in the last sentence. */
const LONGEST_QUESTION = 60;
const LONGEST_MANTISSA = 50;

function token(v: Voice, chip: Chip | undefined, role: Role): Part {
  return { text: chip ? chipText(v.speaker, chip) : '', role };
}

const shuntingYard: Narrator<'shunting-yard'> = (step, v) => {
  const { moved, stack, tokens, i } = step;
  const reading = tokens.items[i - tokens.from];
  const values = {
    moved: token(v, moved, moved?.type === 'number' ? 'first' : 'carry'),
    next: token(v, reading, 'second'),
  };
  switch (step.kind) {
    case 'output':
      return v.say(
        moved!.type === 'postfix' ? 'shunting-yard.output-postfix' : 'shunting-yard.output',
        values,
      );
    case 'push': {
      if (moved!.type !== 'binary')
        return v.say(`shunting-yard.push-${moved!.type as 'open' | 'function' | 'prefix'}`, values);
      const under = stack.items.at(-2);
      if (!under || under.type === 'open') return v.say('shunting-yard.push', values);
      return v.say(under.text === moved!.text ? 'shunting-yard.push-power' : 'shunting-yard.push-over', {
        ...values,
        under: token(v, under, 'second'),
      });
    }
    case 'pop':
      return v.say(step.tied ? 'shunting-yard.pop-tied' : 'shunting-yard.pop', values);
    case 'unwind':
      return v.say(
        reading.type === 'close' ? 'shunting-yard.unwind' : 'shunting-yard.unwind-argument',
        values,
      );
    default:
      return v.say(`shunting-yard.${step.kind}`, values);
  }
};

const postfix: Narrator<'postfix'> = (step, v) => {
  if (step.kind === 'start') return v.say('postfix.start');
  const title = v.title(step.title);
  if (step.kind === 'value') return v.say('postfix.value', { title });
  const operator = token(v, step.queue.items[step.i - step.queue.from], 'carry');
  if (step.kind === 'apply')
    return v.say(`postfix.apply-${step.title.operands.length as 0 | 1 | 2}`, { operator, title });
  return v.say('postfix.answer', equation(v, step.title, step.result!, Boolean(step.inexact)));
};

const answerOf: Narrator<'calculate'> = (step, v) => {
  const { question, result, value } = step;
  const { mode, precision } = ruleOf(v.options);
  const text = mode === 'float' ? floatText(result, v.base, precision, LONGEST_MANTISSA) : value;
  const answer: Part = { text: v.speaker.numeral(text), role: 'result' };
  const { items, exact } = stateQuestion(step, mode);
  const asked = chipsText(v.speaker, items);
  if (question.total === 1 && question.items[0].type === 'number')
    return v.say(result.rounded ? 'result.rounded-number' : 'result.number', { answer });
  if (question.total > question.items.length || asked.length > LONGEST_QUESTION)
    return v.say(result.rounded ? 'result.rounded' : 'result.exact', { answer });
  return v.say(exact ? 'result.exact-sum' : 'result.rounded-sum', { asked, answer });
};

const calculate: Narrator<'calculate'> = (step, v) =>
  widthOf(v.base)
    ? answerOf(step, v)
    : v.both(answerOf(step, v), v.say('convert.result', { result: v.number(step.result, 'result') }));

export const expression = {
  'shunting-yard': shuntingYard,
  postfix,
  calculate,
} satisfies Partial<Narrators>;
