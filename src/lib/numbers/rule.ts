import { choiceOf, DEFAULT_PRECISION, type Choice, type Options } from '../common/options.ts';

/** What decides a value. Base, layout and method belong to the machine, and decide only the working. */
export interface Rule {
  mode: Choice<'mode'>;
  precision: number;
  rounding: Choice<'rounding'>;
}

export type Operator = 'add' | 'subtract' | 'multiply' | 'divide' | 'div' | 'mod' | 'compare';

export function ruleOf(options: Options): Rule {
  return {
    mode: choiceOf(options, 'mode'),
    precision: options.precision ?? DEFAULT_PRECISION,
    rounding: choiceOf(options, 'rounding'),
  };
}
