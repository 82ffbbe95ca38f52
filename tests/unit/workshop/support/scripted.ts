import { checkProgram, checksOf } from '../../../../src/lib/workshop/check/index.ts';
import type { Program, RunLimits, RunOutcome } from '../../../../src/lib/workshop/program.ts';

/** A program as a function of its input's words. It returns what it prints, or more of the outcome. */
export type Script = (
  words: string[],
  text: string,
  limits: RunLimits,
) => string | bigint | number | Partial<RunOutcome>;

export function scripted(script: Script): Program {
  const run = async (text: string, limits: RunLimits) => {
    const result = script(text.trim().split(/\s+/), text, limits);
    return typeof result === 'object' ? { output: '', ...result } : { output: `${result}\n` };
  };
  return { run, trace: run };
}

export async function check(task: string, script: Script) {
  return checkProgram(scripted(script), await checksOf(task));
}

export const sum = ([a, b]: string[]) => BigInt(a) + BigInt(b);
export const difference = ([a, b]: string[]) => BigInt(a) - BigInt(b);
export const product = ([a, b]: string[]) => BigInt(a) * BigInt(b);
export const factorial = (n: number): bigint => (n < 2 ? 1n : BigInt(n) * factorial(n - 1));

export function withPoint(value: bigint, places: number) {
  const digits = String(value < 0 ? -value : value).padStart(places + 1, '0');
  return (value < 0 ? '-' : '') + (places ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits);
}

/** A decimal times 10 to the power of `places`, cut. */
export function scaled(text: string, places: number) {
  const [whole, fraction = ''] = text.split('.');
  return BigInt(whole + fraction.padEnd(places, '0').slice(0, places));
}

/** e, from terms that are cut to `spare` more places than are printed. */
export function eTo(places: number, spare = 20) {
  let total = 0n;
  for (let term = 10n ** BigInt(places + spare), i = 1n; term > 0; term /= i++) total += term;
  return withPoint(total / 10n ** BigInt(spare), places);
}

/** e, as found by stopping when two sums agree. */
export function hastyE(places: number) {
  for (let [top, bottom, before, i] = [1n, 1n, 0n, 1n]; ; i++) {
    [top, bottom] = [top * i + 1n, bottom * i];
    const cut = (top * 10n ** BigInt(places)) / bottom;
    if (cut === before) return withPoint(cut, places);
    before = cut;
  }
}

export function root(a: bigint) {
  let x = a;
  while (x * x > a) x = (x + a / x) / 2n;
  return x;
}

const divide = ([a, b]: string[]) => `${BigInt(a) / BigInt(b)}\n${BigInt(a) % BigInt(b)}`;

/** A right answer to each task, which owes nothing to the engine. */
export const RIGHT = {
  store: ([a]: string[]) => BigInt(a),
  compare: (words: string[]) => Math.sign(Number(difference(words))),
  add: sum,
  'add-list': sum,
  subtract: difference,
  'multiply-small': product,
  multiply: product,
  'divide-small': divide,
  divide,
  'wide-cells': product,
  'add-decimals': ([a, b]: string[]) => withPoint(scaled(a, 200) + scaled(b, 200), 200).replace(/\.?0*$/, ''),
  round: ([a, p]: string[]) => withPoint((scaled(a, +p + 1) + 5n) / 10n, +p),
  expression: ([text]: string[]) => new Function(`return ${text.replace(/\d+/g, '$&n')}`)(),
  factorial: ([n]: string[]) => factorial(+n),
  sqrt: ([a]: string[]) => root(BigInt(a)),
  e: ([p]: string[]) => eTo(+p),
  'fast-multiply': product,
};
