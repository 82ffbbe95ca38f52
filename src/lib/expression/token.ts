import type { Place } from '../common/fault.ts';
import type { Message } from '../common/message.ts';

export type BinaryName = 'add' | 'subtract' | 'multiply' | 'divide' | 'div' | 'mod' | 'power';
export type PrefixName = 'negate' | 'radical';
export type ConstantName = 'e' | 'pi';

/** How many arguments each function takes. */
export const ARITY = { sqrt: 1, root: 2, exp: 1, ln: 1, round: 2, compare: 2, gcd: 2, falling: 1 } as const;
export type FunctionName = keyof typeof ARITY;

/** A typed number, worth ±digits × 10^exponent. `12.50` has digits `1250` and exponent −2. */
export interface Literal {
  negative: boolean;
  /** In `radix`, lower case, with no leading zeros: zero is `0`. */
  digits: string;
  /** Always 0 unless the radix is 10. */
  exponent: number;
  radix: 2 | 10 | 16;
}

export type Meaning =
  | ({ type: 'number' } & Literal)
  | { type: 'constant'; name: ConstantName }
  | { type: 'binary'; name: BinaryName }
  | { type: 'prefix'; name: PrefixName }
  | { type: 'postfix'; name: 'factorial' }
  | { type: 'function'; name: FunctionName }
  | { type: 'open' }
  | { type: 'close' }
  | { type: 'separator' };

/** `text` is the token in plain form: ASCII, no groups, a dot for the point. */
export type Token = Meaning & Place & { text: string };

export interface Reading {
  /** Well formed: brackets match, operands and operators alternate, and calls have their arguments. */
  tokens: Token[];
  /** How the text was read, wherever it could have been read another way. */
  notes: Message[];
  /** The expression as links hold it: it gives the same tokens, and no note, in every language. */
  plain: string;
}
