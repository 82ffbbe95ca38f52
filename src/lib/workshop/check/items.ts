import type { Dice } from '../../worksheet/dice.ts';
import type { Checks, Input, Item } from './checks.ts';

const list = (words: string): string[] => words.split(' ');
const range = (least: number, most: number): string[] =>
  Array.from({ length: most - least + 1 }, (_, i) => String(least + i));

const WHOLE_EDGES = list('10 11 12 19 21 50 99 100 101 999 1000 1001 9999 10000 10001 99999 100000000');
const DECIMALS = list('0 1 9 0.1 0.4 0.5 0.9 1.5 2.5 9.5');
const DECIMAL_EDGES = list('10 99 0.0 1.0 0.01 0.05 0.10 0.25 0.45 0.49 0.95 0.99 9.99 10.01 99.95 0.005');
const EXPRESSIONS = list('0 1 0+0 0+1 0-0 0-1 1-0 1-1 0*0 0*1 1*1 5+5 2*5 (0) (1) 10');
const EXPRESSION_EDGES = list(
  '1-1-1 1-1+1 1+1*0 1+1*2 2*1+1 0-1*0 0-1+1 0-1-1 1-(1-1) 1-(1+1) (1+1)*2 2*(1+1) ((1)) (0-1)*0 (0-1)*(0-1) 1-(0-1) 100-1 99+1',
);

/** The shortest values of an item, all of which are tried. */
export function tinyValues(item: Item, isAlone: boolean): string[] {
  if (item.kind === 'decimal') return withSigns(DECIMALS);
  if (item.kind === 'expression') return EXPRESSIONS;
  return range(0, isAlone ? 100 : 9);
}

/** Short values at which carries, borrows and cells begin or end. */
export function edgeValues(item: Item): string[] {
  if (item.kind === 'decimal') return withSigns(DECIMAL_EDGES);
  if (item.kind === 'expression') return EXPRESSION_EDGES;
  if (item.kind === 'whole') return [...WHOLE_EDGES, ...list('00 01 000 001 010 0100')];
  return item.kind === 'small' ? WHOLE_EDGES : [];
}

/** A value of about this many digits, or of the most that the item allows. */
export function randomValue(item: Item, length: number, dice: Dice): string {
  if ('most' in item) {
    const most = Math.min(item.most, item.kind === 'count' ? length : dice.pick([length, item.most]));
    return String(dice.between(item.least, Math.max(most, item.least)));
  }
  const digits = Math.min(length, item.digits);
  if (item.kind === 'expression') return randomExpression(dice.between(2, 7), digits, dice);
  if (item.kind === 'whole') {
    const zeros = item.leadingZeros ? dice.pick([0, dice.between(0, digits)]) : 0;
    return '0'.repeat(zeros) + (zeros < digits ? patterned(digits - zeros, dice) : '');
  }
  const places = dice.between(0, digits - 1);
  const whole = dice.between(0, 4) === 0 ? '0' : patterned(digits - places, dice);
  const fraction = patterned(places + 1, dice).slice(1);
  return (item.signed ? dice.pick(['', '-']) : '') + whole + (places > 0 ? `.${fraction}` : '');
}

/** A value of the largest size, made of the digits that `digitsOf` gives. */
export function largestValue(item: Item, digitsOf: (length: number) => string): string {
  if ('most' in item) return String(item.most);
  if (item.kind === 'whole') return digitsOf(item.digits);
  const half = Math.ceil(item.digits / 2);
  if (item.kind === 'decimal') return `${digitsOf(half)}.${digitsOf(item.digits - half)}`;
  return `${digitsOf(item.digits)}*${digitsOf(Math.min(item.digits, item.characters - item.digits - 3))}-1`;
}

/** Whether the task's statement allows this input. */
export function isAllowed({ items, timedDigits }: Checks, input: Input): boolean {
  return items.every((item, i) => {
    const text = input[i];
    if ('most' in item) return isWhole(text) && Number(text) >= item.least && Number(text) <= item.most;
    if (item.kind === 'expression') return text.length <= item.characters && isExpression(text, item.digits);
    if (text.replace(/\D/g, '').length > (timedDigits ?? item.digits)) return false;
    if (item.kind === 'whole')
      return item.leadingZeros ? /^\d+$/.test(text) : isWhole(text) && !(item.positive && text === '0');
    const isSignAllowed = item.signed && /[1-9]/.test(text);
    return /^(0|[1-9]\d*)(\.\d+)?$/.test(isSignAllowed ? text.replace(/^-/, '') : text);
  });
}

function isWhole(text: string): boolean {
  return /^(0|[1-9]\d*)$/.test(text);
}

function isExpression(text: string, digits: number): boolean {
  let shape = text.replace(/\d+/g, (number) => (isWhole(number) && number.length <= digits ? 'n' : '?'));
  for (let before = ''; shape !== before;) [before, shape] = [shape, shape.replace(/n[-+*]n|\(n\)/g, 'n')];
  return shape === 'n';
}

function withSigns(values: string[]): string[] {
  return values.flatMap((value) => [value, `-${value}`]);
}

/** Even digits seldom make a carry or a borrow travel, so half of all numbers are runs of nines and zeros. */
function patterned(length: number, dice: Dice): string {
  const pattern = dice.between(0, 7);
  if (pattern === 0) return '9'.repeat(length);
  if (pattern === 1) return '1'.padEnd(length, '0');
  if (pattern > 3) return dice.number(length);
  let text = dice.number(1);
  while (text.length < length) text += dice.pick(['0', '0', '9']).repeat(dice.between(1, 8)) + dice.digits(1);
  return text.slice(0, length);
}

function randomExpression(numbers: number, digits: number, dice: Dice): string {
  if (numbers === 1) return dice.between(0, 9) === 0 ? '0' : patterned(dice.between(1, digits), dice);
  const left = dice.between(1, numbers - 1);
  return [left, numbers - left]
    .map((count) => {
      const side = randomExpression(count, digits, dice);
      return count > 1 && dice.between(0, 1) ? `(${side})` : side;
    })
    .join(dice.pick(['+', '-', '*']));
}
