import { basesFor, CHOICES, type Choice } from '../../common/options.ts';
import { listOf, oneOf, type Form } from '../form.ts';

export const VERBS = ['add', 'subtract', 'multiply', 'divide'] as const;
export type Verb = (typeof VERBS)[number];

export const METHODS = VERBS.flatMap((verb) => CHOICES[verb].map((method) => `${verb}-${method}`));
export const BASES = basesFor('integer');
export const SIZES = ['growing', 'pairs'] as const;
/** In milliseconds: once a run takes this long, its method is given no longer numbers. */
export const BUDGETS = [30, 300, 1000];
export const MOST_SERIES = 8;

export const LENGTHS = Array.from({ length: 16 }, (_, i) => 4 * 2 ** i);
export const PAIRS = [
  [10, 30],
  [30, 10],
  [40, 30],
  [60, 30],
  [80, 100],
];
export const REPEATS = 1000;

export type CostSettings = Record<'methods' | 'bases' | 'layouts' | 'sizes' | 'budget', string>;

const usual = { bases: '10', layouts: 'array', sizes: 'growing', budget: '30' };
const school = 'add-carry,subtract-ripple,multiply-rows,divide-long';

export const COST_FORM: Form<CostSettings> = {
  presets: {
    crossover: { ...usual, methods: 'multiply-rows,multiply-convolution,multiply-karatsuba,multiply-fft' },
    operations: { ...usual, methods: school },
    division: { ...usual, methods: 'divide-long,divide-subtract,divide-newton' },
    bases: { ...usual, methods: 'multiply-rows', bases: '2,10,10000,1000000000' },
    layouts: { ...usual, methods: 'add-carry', layouts: CHOICES.layout.join() },
    thousand: { ...usual, methods: school, sizes: 'pairs' },
  },
  checks: {
    methods: listOf(METHODS),
    bases: listOf(BASES),
    layouts: listOf(CHOICES.layout),
    sizes: oneOf(SIZES),
    budget: oneOf(BUDGETS),
  },
};

/** One method, in one base, on one layout. */
export interface Subject {
  verb: Verb;
  method: string;
  base: number;
  layout: Choice<'layout'>;
}

export function subjectsOf({ methods, bases, layouts }: CostSettings): Subject[] {
  return methods.split(',').flatMap((name) => {
    const verb = VERBS.find((each) => name.startsWith(each))!;
    const method = name.slice(verb.length + 1);
    return bases
      .split(',')
      .flatMap((base) =>
        layouts.split(',').map((layout) => ({ verb, method, base: Number(base), layout }) as Subject),
      );
  });
}
