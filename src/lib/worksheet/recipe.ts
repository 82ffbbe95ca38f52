import type { Message } from '../common/message.ts';
import { brief } from '../language/numerals.ts';
import { parametersOf } from '../player/link.ts';
import { NOTATIONS, type Notation } from '../views/marks.ts';

export const OPERATIONS = ['add', 'subtract', 'multiply', 'divide', 'round'] as const;
export type Operation = (typeof OPERATIONS)[number];

/** Each feature, and the operations that can have it. */
const FEATURES = {
  any: OPERATIONS,
  'no-carry': ['add', 'subtract', 'multiply'],
  'carry-chain': ['add', 'multiply'],
  'borrow-zeros': ['subtract'],
  'quotient-zero': ['divide'],
  tie: ['round'],
} as const;
export type Feature = keyof typeof FEATURES;

export const WORDS = {
  feature: Object.keys(FEATURES) as Feature[],
  rounding: ['half-up', 'half-even', 'half-down'],
  notation: NOTATIONS,
} as const;

export const RANGES = {
  digits: [1, 12],
  second: [1, 12],
  by: [1, 6],
  places: [-3, 4],
  count: [1, 30],
  seed: [0, 999_999_999],
} as const;

/** All that decides a sheet. The names are those of the link. */
export interface Recipe {
  ops: Operation[];
  /** Of the first number; of a number to round, before its point. */
  digits: number;
  /** The digits of the number added or taken away, if not as many as the first has. */
  second?: number;
  /** The digits of a multiplier or a divisor. */
  by: number;
  places: number;
  rounding: (typeof WORDS.rounding)[number];
  remainders: boolean;
  feature: Feature;
  /** For each operation. */
  count: number;
  seed: number;
  key: boolean;
  notation?: Notation;
}

/** Links rely on these, so they never change. */
export const DEFAULTS: Recipe = {
  ops: ['add', 'subtract'],
  digits: 4,
  second: undefined,
  by: 2,
  places: 2,
  rounding: 'half-up',
  remainders: false,
  feature: 'any',
  count: 6,
  seed: 1,
  key: true,
  notation: undefined,
};

export function canHave(operation: Operation, feature: Feature): boolean {
  return (FEATURES[feature] as readonly Operation[]).includes(operation);
}

/** The value that a parameter's text stands for, or nothing if it is not allowed. */
export function parse(name: keyof Recipe, text: string): unknown {
  if (name in WORDS) return WORDS[name as keyof typeof WORDS].find((word) => word === text);
  if (name in RANGES) {
    const [least, most] = RANGES[name as keyof typeof RANGES];
    return /^-?\d+$/.test(text) && Number(text) >= least && Number(text) <= most
      ? Number(text) + 0
      : undefined;
  }
  if (name !== 'ops') return text === '1' ? true : text === '0' ? false : undefined;
  const words = new Set(text.split(/[, ]+/).filter(Boolean));
  const ops = OPERATIONS.filter((operation) => words.has(operation));
  return ops.length === words.size ? ops : undefined;
}

export function readRecipe(search: string, hash = ''): { recipe: Recipe; complaints: Message[] } {
  const recipe = { ...DEFAULTS };
  const complaints: Message[] = [];
  for (const [name, text] of parametersOf(search, hash)) {
    if (!Object.hasOwn(DEFAULTS, name)) continue;
    const value = parse(name as keyof Recipe, text);
    if (value === undefined) complaints.push({ key: 'link.bad-value', values: { name, value: brief(text) } });
    else Object.assign(recipe, { [name]: value });
  }
  return { recipe, complaints };
}

/** The parameters that differ from their defaults, and the seed. */
export function recipeQuery(recipe: Recipe): string {
  return Object.entries(recipe)
    .filter(([name, value]) => name === 'seed' || String(value) !== String(DEFAULTS[name as keyof Recipe]))
    .map(([name, value]) => `${name}=${typeof value === 'boolean' ? Number(value) : value}`)
    .join('&');
}
