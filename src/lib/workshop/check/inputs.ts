import { Dice } from '../../worksheet/dice.ts';
import { calculate, filled, type Checks, type Input } from './checks.ts';
import { edgeValues, isAllowed, largestValue, randomValue, tinyValues } from './items.ts';

const SEED = 1;
/** How many random inputs have each greatest length. Long ones are few, since they take nearly all the time. */
const LENGTHS = [
  { most: 3, count: 40 },
  { most: 6, count: 40 },
  { most: 13, count: 40 },
  { most: 24, count: 16 },
  { most: 50, count: 4 },
];
const MOST_TINY = 130;
const MOST_EDGES = 90;
/** Each timed input is this many times as long as the one before. */
export const TIMED_STEP = 4;

/** The same inputs at every check, from small to large. */
export function inputsOf(checks: Checks): Input[] {
  const dice = new Dice(SEED, 0);
  const allowed = (inputs: Input[]): Input[] => {
    const distinct = new Map(inputs.map((input) => [input.join(' '), input]));
    return [...distinct.values()].filter((input) => isAllowed(checks, input)).sort(bySize);
  };
  const random = randomInputs(checks, dice);
  return allowed([
    checks.sample,
    ...(checks.edges ?? []),
    ...thinned(
      allowed(combinations(checks.items.map((item) => tinyValues(item, checks.items.length === 1)))),
      MOST_TINY,
    ),
    ...thinned(allowed(edgeInputs(checks)), MOST_EDGES),
    ...random,
    ...random.flatMap((input, i) => (i % 3 === 0 ? derivedFrom(checks, input, dice) : [])),
    ...largestInputs(checks, dice),
  ]);
}

/** Ever longer numbers, mostly of nines, at which an FFT's rounding and a column's sum are at their worst. */
export function timedInputsOf({ items, timedDigits = 0 }: Checks): Input[] {
  const dice = new Dice(SEED, 1);
  const digit = (): string => (dice.between(0, 3) ? '9' : dice.digits(1));
  const counted = Math.max(...items.map((item) => ('digits' in item ? item.digits : 1)));
  const inputs: Input[] = [];
  for (let length = timedDigits; length > counted; length = Math.floor(length / TIMED_STEP))
    inputs.unshift(items.map(() => '9' + Array.from({ length: length - 1 }, digit).join('')));
  return inputs;
}

/** Shorter inputs come first. Of two as long, the one with lesser digits does, so 5 + 5 comes before 1 + 9. */
export function bySize(one: Input, other: Input): number {
  const [x, y] = [one.join(' '), other.join(' ')];
  if (x.length !== y.length) return x.length - y.length;
  const weight = (text: string): number => [...text].reduce((sum, mark) => sum + (Number(mark) || 0) ** 2, 0);
  return (one.length > 1 ? weight(x) - weight(y) : 0) || Number(x > y) - Number(x < y);
}

/** At most `count` of them, evenly spread. */
export function spread<Value>(values: Value[], count: number): Value[] {
  if (values.length <= count) return values;
  return Array.from({ length: count }, (_, i) => values[Math.floor((i * values.length) / count)]);
}

/** Keeps all of the smallest, and some of the rest. */
function thinned(inputs: Input[], count: number): Input[] {
  return [...inputs.slice(0, count / 2), ...spread(inputs.slice(count / 2), count / 2)];
}

function combinations([first, ...rest]: string[][]): Input[] {
  if (!first) return [[]];
  return combinations(rest).flatMap((others) => first.map((value) => [value, ...others]));
}

/** Each edge value of each item, beside 0, 1, 2, 9 and itself. */
function edgeInputs({ items }: Checks): Input[] {
  return items.flatMap((item, at) =>
    edgeValues(item).flatMap((edge) =>
      combinations(items.map((_, i) => (i === at ? [edge] : ['0', '1', '2', '9', edge]))),
    ),
  );
}

function randomInputs({ items }: Checks, dice: Dice): Input[] {
  return LENGTHS.flatMap(({ most, count }) =>
    Array.from({ length: count }, (_, turn) => {
      const anyLength = (): number => dice.between(1, most);
      const length = dice.between(Math.ceil(most / 2), most);
      const input = items.map((item, i) =>
        randomValue(item, turn % 2 === 0 || i === 0 ? length : anyLength(), dice),
      );
      if (items[1]?.kind !== items[0].kind) return input;
      if (turn % 4 === 1) return input.reverse();
      return turn % 4 === 2 ? [input[0], nearly(input[0], dice), ...input.slice(2)] : input;
    }),
  );
}

/** The same number, or one that differs in a single digit. */
function nearly(text: string, dice: Dice): string {
  const at = dice.between(0, Math.ceil(text.length * 1.5));
  return text.slice(0, at) + text.slice(at).replace(/\d/, dice.digits(1));
}

function derivedFrom(checks: Checks, input: Input, dice: Dice): Input[] {
  if (!checks.derived || !isAllowed(checks, input)) return [];
  return [dice.pick(checks.derived).map((template) => calculate(filled(template, checks, input)))];
}

function largestInputs({ items }: Checks, dice: Dice): Input[] {
  const nines = (length: number): string => '9'.repeat(length);
  const random = (length: number): string => dice.number(length);
  const power = (length: number): string => '1'.padEnd(length, '0');
  const full = [nines, random].map((digitsOf) => items.map((item) => largestValue(item, digitsOf)));
  if (items.length === 1) return full;
  const lopsided = (at: number, digitsOf: typeof nines, other: (item: (typeof items)[0]) => string): Input =>
    items.map((item, i) => (i === at ? largestValue(item, digitsOf) : other(item)));
  return [
    ...full,
    lopsided(0, power, () => '1'),
    lopsided(1, nines, () => '1'),
    lopsided(0, random, (item) => randomValue(item, 40, dice)),
  ];
}
