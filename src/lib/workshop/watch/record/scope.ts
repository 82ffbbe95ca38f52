import type { TracedLine, TracedValue } from '../../program.ts';

import { sumOf, type Loop } from './subscripts.ts';

type Variables = Map<string, TracedValue>;

interface Call {
  name: string;
  depth: number;
  /** What was in sight when it last ran. */
  variables: Variables;
  /** For each index variable, the names of the arrays that it stands on, and the loop that it counts. */
  indexes: Map<string, { arrays: Set<string>; loop?: Loop }>;
}

/** Of a deep recursion, only so many of the nearest callers are looked at, and the first. */
const NEAREST_CALLERS = 3;
const STEPPED = /(?:\+\+|--)(\w+)(?![\w[.])|(\w+)(?:\+\+|--)/g;

/** The variables in sight, and those of the calls that are waiting. */
export class Scope {
  readonly variables: Variables = new Map();
  /** What the latest line found in the variables that it changed. */
  readonly changed = new Map<string, TracedValue | undefined>();
  private readonly calls: Call[] = [];

  private readonly stepped: Set<string>;

  constructor(source: string) {
    this.stepped = new Set([...source.matchAll(STEPPED)].map(([, before, after]) => before ?? after));
  }

  get call(): Call {
    return this.calls.at(-1) ?? { name: '', depth: 0, variables: this.variables, indexes: new Map() };
  }

  get callers(): Call[] {
    const { calls } = this;
    return calls.length > NEAREST_CALLERS + 2
      ? [calls[0], ...calls.slice(-NEAREST_CALLERS - 1, -1)]
      : calls.slice(0, -1);
  }

  /** Says how the line was reached, if by a call or a return. */
  apply({ call, set = {}, gone = [] }: TracedLine): 'enter' | 'return' | undefined {
    const { variables, changed } = this;
    const move = call && this.move(call);
    const known = move === 'return' ? this.call.variables : variables;
    changed.clear();
    for (const name in set) {
      const before = move === 'enter' ? undefined : known.get(name);
      if (!isSame(before, set[name])) changed.set(name, before);
    }
    for (const name of gone) variables.delete(name);
    for (const name in set) variables.set(name, set[name]);
    return move;
  }

  /** A name as the source spells it, which may leave out `this`, or name an object with `[]` for its array. */
  find(name: string): TracedValue | undefined {
    const { variables } = this;
    return variables.get(name) ?? variables.get(`this.${name}`) ?? variables.get(name.replace(/^this\./, ''));
  }

  /** Whether a variable is a pointer that moves along an array, and so is a marker and not the array's name. */
  isWalking(name: string, value: TracedValue | undefined): boolean {
    return arrayIn(value) !== undefined && (this.stepped.has(name) || cellIn(value) !== 0);
  }

  /** A row of a table may be spelt `f[k-1]`. */
  arrayNamed(spelt: string): number | undefined {
    const name = spelt.replace(/\[(.+)\]/, (_, row) => `[${sumOf(row, (each) => this.find(each))}]`);
    const found = arrayIn(this.find(name));
    if (found !== undefined) return found;
    for (const [each, value] of this.variables)
      if (each.startsWith(`${name}.`) && arrayIn(value) !== undefined) return arrayIn(value);
    return undefined;
  }

  private move({ name, depth }: { name: string; depth: number }): 'enter' | 'return' {
    const { calls } = this;
    if (calls.length > 0) this.call.variables = new Map(this.variables);
    while (
      calls.length > 0 &&
      (this.call.depth > depth || (this.call.depth === depth && this.call.name !== name))
    )
      calls.pop();
    if (calls.length > 0 && this.call.depth === depth) return 'return';
    calls.push({ name, depth, variables: new Map(), indexes: new Map() });
    return 'enter';
  }
}

export function arrayIn(value: TracedValue | undefined): number | undefined {
  return typeof value === 'object' && value !== null && 'array' in value ? value.array : undefined;
}

export function cellIn(value: TracedValue | undefined): number {
  return (typeof value === 'object' && value !== null && 'at' in value && value.at) || 0;
}

function isSame(a: TracedValue | undefined, b: TracedValue): boolean {
  return (
    a === b || (typeof a === 'object' && typeof b === 'object' && JSON.stringify(a) === JSON.stringify(b))
  );
}
