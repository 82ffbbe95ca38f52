import { OPERAND_ROLES } from '../notation.ts';
import { columnSentence, operandsOf, trimSentence, twoPass } from './columns.ts';
import type { Narrator, Narrators } from './voice.ts';

const addCarry: Narrator<'add-carry'> = (step, v) => {
  if (step.kind === 'start') return v.say('add.start', operandsOf(v));
  if (step.kind === 'last-carry') return v.say('column.last-carry', { carry: v.digit(step.carry, 'carry') });
  const { i, x, y, t } = step;
  const terms = [
    ...(i < v.shown.a.length ? [v.digit(x, 'first')] : []),
    ...(i < v.shown.b.length ? [v.digit(y, 'second')] : []),
    ...(t > x + y ? [v.digit(1, 'carry')] : []),
  ];
  return columnSentence(v, step.kind, i, v.joined(terms), Math.floor(t / v.base), t % v.base);
};

const addRows: Narrator<'add-rows'> = (step, v) => {
  if (step.kind === 'trim') return trimSentence(v, step.zeros);
  const { rows } = v.shown;
  if (step.kind === 'start')
    return v.say(step.shift ? 'multiply-rows.add-page' : 'multiply-rows.add', { rows: rows.length });
  const { i, t, shift } = step;
  const digits = rows.filter((row) => i < row.length).map((row) => row.digitAt(i));
  const carried = t - (step.before ?? 0) - digits.reduce((sum, digit) => sum + digit, 0);
  if (digits.length === 0 && step.before === undefined && t < v.base)
    return v.say('column.last-carry', { carry: v.digit(t, 'carry') });
  const terms = [
    ...(step.before === undefined ? [] : [v.digit(step.before, 'result')]),
    ...digits.map((digit) => v.digit(digit)),
    ...(carried ? [v.digit(carried, 'carry')] : []),
  ];
  return columnSentence(v, step.kind, i + shift, v.joined(terms), Math.floor(t / v.base), t % v.base);
};

const addStacked: Narrator<'add-stacked'> = (step, v) => {
  const { rows } = v.shown;
  if (step.kind === 'start') return v.say('add-stacked.start', { rows: rows.length });
  const { i, t } = step;
  const carried = rows.reduce((rest, row) => rest - row.digitAt(i), t);
  const digits = rows.flatMap((row, at) =>
    i < row.length ? v.digit(row.digitAt(i), OPERAND_ROLES[at]) : [],
  );
  if (digits.length === 0) return v.say('column.last-carry', { carry: v.digit(t, 'carry') });
  const terms = carried ? [...digits, v.digit(carried, 'carry')] : digits;
  return columnSentence(v, step.kind, i, v.joined(terms), Math.floor(t / v.base), t % v.base);
};

export const add = {
  'add-carry': addCarry,
  'add-two-pass': twoPass('add'),
  'add-stacked': addStacked,
  'add-rows': addRows,
} satisfies Partial<Narrators>;
