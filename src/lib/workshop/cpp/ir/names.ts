import { IN_STD } from './library.ts';
import { callIn, splitOutside, valueIn } from './text.ts';

/** Follows a function's values back to the variables that they came from, to name them as the program does. */
export class Names {
  /** The instruction that made each value. */
  readonly makers = new Map<string, string>();
  readonly variables: Map<string, string>;
  /** The variables that are references, whose members are named with a dot. */
  readonly references = new Set<string>();

  /** `words` are those of the program's source. */
  constructor(
    globals: Map<string, string>,
    private readonly words: Set<string>,
  ) {
    this.variables = new Map(globals);
  }

  /** Such as `a`, `x.digits` or `p->prev`. A cell goes by the name of its array. */
  of(value: string): string | undefined {
    if (this.variables.has(value)) return this.variables.get(value);
    const maker = this.makers.get(value) ?? value;
    if (maker.startsWith('load ')) return this.of(valueIn(splitOutside(maker)[1]));
    const widened = /^[sz]ext \w+ (%\S+) to/.exec(maker);
    if (widened) return this.of(widened[1]);
    const element = elementIn(maker);
    if (!element) {
      // What a container hands out, such as `v[i]`, goes by the container's name.
      const call = callIn(maker);
      return call && IN_STD.test(call.callee) ? this.of(valueIn(call.operands[0])) : undefined;
    }
    const owner = this.of(element.base);
    if (!element.isField || !value.startsWith('%')) return owner;
    // Clang numbers the values that would share a field's name.
    let field = value.slice(1);
    while (/\d$/.test(field) && !this.words.has(field)) field = field.slice(0, -1);
    if (!owner || owner === 'this') return field;
    return owner + (this.isPointer(element.base) ? '->' : '.') + field;
  }

  private isPointer(value: string): boolean {
    const maker = this.makers.get(value);
    return !!maker?.startsWith('load ') && !this.references.has(valueIn(splitOutside(maker)[1]));
  }

  /** The pointer that an address was reached from, and its name: `p` for `p->digit`, and `x` for `x[i]`. */
  origin(address: string): { base: string; name?: string } {
    const element = elementIn(this.makers.get(address) ?? '');
    return { base: element?.base ?? address, name: this.of(element?.base ?? address) };
  }
}

function elementIn(maker: string): { base: string; isField: boolean } | undefined {
  const operands = /^getelementptr (?:inbounds |nuw |nusw )*(.*)$/
    .exec(maker)?.[1]
    .replace(/^\((.*)\)$/, '$1');
  if (!operands) return undefined;
  const [type, pointer, , second] = splitOutside(operands);
  return { base: valueIn(pointer), isField: type.startsWith('%') && second !== undefined };
}
