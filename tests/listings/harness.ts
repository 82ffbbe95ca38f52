import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import type fc from 'fast-check';
import { Digits } from '../../src/lib/digits/digits.ts';
import type { Token } from '../../src/lib/expression/token.ts';
import type { Decimal } from '../../src/lib/numbers/decimal.ts';
import { Journal, Machine } from '../../src/lib/routines/machine.ts';
import { isCall, finish, type Routine, type Step } from '../../src/lib/routines/routine.ts';

export interface Row {
  inputs: (base: number) => fc.Arbitrary<unknown[]>;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each routine has parameters of its own
  engine: (m: Machine, ...inputs: any[]) => Routine<unknown, Step>;
  cpp: string;
  /** For a listing that says it is not for every base. */
  bases?: number[];
  /** For a listing whose rare paths the usual number of cases would miss. */
  cases?: number;
}

const TOKEN_TYPES = 'number constant binary prefix postfix function open close separator'.split(' ');
const STANDARD_INCLUDE = /^#include <.+>$/gm;

export async function compile(folder: string, ...args: string[]) {
  await promisify(execFile)('g++', ['-std=c++17', '-Wall', '-Wextra', '-Werror', ...args], { cwd: folder });
}

/** One program for all listings, each in a namespace: `program <index> <base> <cases>`. */
export function programFor(listings: { text: string; cpp: string; onList: boolean }[]) {
  const includes = new Set(listings.flatMap(({ text }) => text.match(STANDARD_INCLUDE) ?? []));
  const spaces = listings.map(
    ({ text, cpp, onList }, index) => `namespace listing${index} {
      ${text.replace(STANDARD_INCLUDE, '').replace('const int BASE', 'int BASE')}
      auto number() { return ${onList ? 'linked<List>' : 'cells'}(); }
      void run([[maybe_unused]] int base) { ${text.includes('const int BASE') ? 'BASE = base;' : ''} ${cpp} }
    }`,
  );
  return `${[...includes].join('\n')}
    ${readFileSync(new URL('harness.h', import.meta.url), 'utf8')}
    ${spaces.join('\n')}
    int main(int, char** args) {
      void (*runs[])(int) = {${listings.map((_, index) => `listing${index}::run`)}};
      for (int left = std::stoi(args[3]); left > 0; left--) runs[std::stoi(args[1])](std::stoi(args[2]));
    }`;
}

/** A value as the program reads and prints it: an array after its length, an object field by field. */
export function spell(value: unknown): string {
  if (value instanceof Digits) return spell(value.cells());
  if (Array.isArray(value)) return [value.length, ...value.map(spell)].join(' ');
  if (typeof value === 'object' && value) return fieldsOf(value).map(spell).join(' ');
  return String(typeof value === 'boolean' ? Number(value) : value);
}

/** The fields that the C++ struct has, in its order. */
function fieldsOf(value: Partial<Decimal & Token>) {
  if ('scale' in value) return [value.negative, value.digits, value.scale, Boolean(value.rounded)];
  if ('type' in value) return [TOKEN_TYPES.indexOf(value.type!), value.text];
  return Object.values(value);
}

export function machine(base: number) {
  return new Machine({ options: { base }, journal: new Journal(), watched: true, teaching: true });
}

/** The engine's answer, and the routine's own steps on the way to it. */
export function runEngine(row: Row, base: number, inputs: unknown[]) {
  const m = machine(base);
  const load = (input: unknown): unknown => {
    if (input instanceof Object && 'scale' in input && 'digits' in input)
      return { ...input, digits: load(input.digits) };
    if (!Array.isArray(input)) return input;
    return typeof input[0] === 'number' ? m.create([...input]) : input.map(load);
  };
  const routine = row.engine(m, ...inputs.map(load));
  const steps: Step[] = [];
  for (let next = routine.next(); ;) {
    if (next.done) return { answer: spell(next.value), steps };
    if (!isCall(next.value)) steps.push(next.value);
    next = routine.next(isCall(next.value) ? finish(next.value.body) : undefined);
  }
}

/** The C++ for a routine of two whole numbers. */
export const onTwo = (name: string) => `auto a = number(), b = number(); out(${name}(a, b));`;
