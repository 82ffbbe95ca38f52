import type { Dice } from './dice.ts';
import { chainLength } from './features.ts';
import type { Operation, Recipe } from './recipe.ts';

/**
 * Numbers that are likely to have a feature; the engine's steps have the last word.
 * Links depend on every throw here. A new kind of exercise needs a new parameter or word.
 */

/** In rounding, the second number is the count of places. Nothing is proposed when a throw leads nowhere. */
type Proposer = (dice: Dice, recipe: Recipe) => [string, string] | undefined;
type ColumnRule = (x: number, y: number, place: number) => boolean;

const DIGITS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];

/** Two numbers, built a column at a time from the pairs of digits that a rule allows. */
function byColumns(dice: Dice, { digits, second = digits }: Recipe, allows: ColumnRule): [string, string] {
  const choices = (length: number, place: number): number[] =>
    place >= length ? [0] : DIGITS.slice(Number(place === length - 1));
  let [a, b] = ['', ''];
  for (let place = 0; place < digits; place++) {
    const pairs = choices(digits, place).flatMap((x) => choices(second, place).map((y) => [x, y]));
    const [x, y] = dice.pick(pairs.filter(([x, y]) => allows(x, y, place)));
    a = x + a;
    if (place < second) b = y + b;
  }
  return [a, b];
}

const add: Proposer = (dice, recipe) => {
  const { feature, digits, second = digits } = recipe;
  if (feature !== 'carry-chain') return byColumns(dice, recipe, (x, y) => feature === 'any' || x + y <= 9);
  const length = chainLength(digits);
  const start = dice.between(0, Math.min(second - 1, digits - length));
  return byColumns(
    dice,
    recipe,
    (x, y, place) => place < start || place >= start + length || x + y >= (place === start ? 10 : 9),
  );
};

function acrossZeros(dice: Dice, { digits, second = digits }: Recipe): ColumnRule {
  const short = dice.between(0, Math.min(second - 1, digits - 3));
  const zeros = dice.between(1, Math.min(digits - short - 2, 3));
  return (x, y, place) => (place === short ? x < y : place < short || place > short + zeros || x === 0);
}

const subtract: Proposer = (dice, recipe) => {
  const { feature } = recipe;
  const rule: ColumnRule =
    feature === 'borrow-zeros' ? acrossZeros(dice, recipe) : (x, y) => feature === 'any' || x >= y;
  const [a, b] = byColumns(dice, recipe, rule);
  return Number(a) > Number(b) ? [a, b] : undefined;
};

/** Small digits for b; then each digit of a is no larger than the columns that it reaches have room for. */
function smallFactors(dice: Dice, { digits, by }: Recipe): [string, string] {
  const b = Array.from({ length: by }, () =>
    by === 1 ? dice.between(2, 4) : dice.between(1, by > 2 ? 2 : 3),
  );
  const room: number[] = Array(digits + by).fill(9);
  let a = '';
  for (let at = 0; at < digits; at++) {
    const most = Math.min(...b.map((y, j) => Math.floor(room[at + j] / y)));
    const x = dice.between(at === 0 ? 1 : 0, most);
    b.forEach((y, j) => (room[at + j] -= x * y));
    a += x;
  }
  return [a, b.join('')];
}

const multiply: Proposer = (dice, recipe) => {
  if (recipe.feature === 'no-carry') return smallFactors(dice, recipe);
  const [a, b] = [dice.number(recipe.digits), dice.number(recipe.by)];
  return a === '1' || /^10*$/.test(b) ? undefined : [a, b];
};

/** Works back from the quotient. A dividend has at most 12 digits, which a machine number holds exactly. */
const divide: Proposer = (dice, { feature, digits, by, remainders }) => {
  const b = dice.number(by);
  const quotient = [...String(Math.floor(Number(dice.number(digits)) / Number(b)))];
  if (/^10*$/.test(b) || Number(quotient.join('')) < 2) return undefined;
  // The zero that pupils skip is one in the middle, so it goes last only in a quotient of two digits.
  if (feature === 'quotient-zero') quotient[dice.between(1, Math.max(quotient.length - 2, 1))] = '0';
  const a = String(Number(quotient.join('')) * Number(b) + (remainders ? dice.between(1, Number(b) - 1) : 0));
  return a.length === digits ? [a, b] : undefined;
};

const round: Proposer = (dice, { feature, digits, places }) => {
  const cut = places < 0 ? -places : feature === 'tie' ? 1 : dice.between(1, 2);
  const kept = dice.number(digits + places);
  const all = kept + (feature === 'tie' ? '5'.padEnd(cut, '0') : dice.digits(cut - 1) + dice.between(1, 9));
  return [places < 0 ? all : `${all.slice(0, digits)}.${all.slice(digits)}`, String(places)];
};

export const PROPOSERS: Record<Operation, Proposer> = { add, subtract, multiply, divide, round };
