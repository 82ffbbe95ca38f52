import { Metadata, type Entry } from './metadata.ts';
import { Shapes } from './shapes.ts';
import type { DebugTables, Variable } from './tables.ts';

/** What all the functions of a module share. */
export class Context {
  readonly tables: DebugTables = { sites: [], functions: [], variables: [], shapes: [], scopes: [0] };
  readonly metadata: Metadata;
  readonly shapes: Shapes;
  /** The program's name for each of its own globals. */
  readonly globals = new Map<string, string>();
  /** Those that are a single number or pointer, which need no check. */
  readonly scalars = new Set<string>();
  /** The names of those that are arrays of chars. */
  readonly texts: string[] = [];
  /** The functions that the learner wrote, by their symbols. */
  readonly functions = new Map<string, Entry>();
  readonly words: Set<string>;
  private readonly source: Uint8Array[];
  private readonly scopes = new Map<Entry, number>();

  constructor(
    lines: string[],
    source: string,
    readonly language: 'c' | 'cpp',
  ) {
    this.metadata = new Metadata(lines);
    this.shapes = new Shapes(this.metadata, this.tables.shapes);
    this.source = source.split(/\r\n?|\n/).map((line) => new TextEncoder().encode(line));
    this.words = new Set(source.match(/\w+/g));
    for (const line of lines) {
      const entry = line.startsWith('define ') ? this.metadata.get(/!dbg (!\d+)/.exec(line)?.[1]) : undefined;
      if (this.metadata.isOwn(entry)) this.functions.set(symbolIn(line), entry);
    }
  }

  /** The number of the function or block that an entry lies in. */
  scopeOf(entry: Entry | undefined): number {
    return this.numberOf(this.metadata.get(entry?.scope));
  }

  private numberOf(scope: Entry | undefined): number {
    if (scope?.kind === 'DILexicalBlockFile') return this.scopeOf(scope);
    if (scope?.kind !== 'DILexicalBlock' && scope?.kind !== 'DISubprogram') return 0;
    if (!this.scopes.has(scope)) {
      const outer = scope.kind === 'DISubprogram' ? 0 : this.scopeOf(scope);
      this.scopes.set(scope, this.tables.scopes.push(outer) - 1);
    }
    return this.scopes.get(scope)!;
  }

  /** The first few characters at a place in the program. Columns count bytes. */
  sourceAt(place: Entry | undefined): string {
    const from = Number(place?.column ?? 1) - 1;
    return String.fromCharCode(...(this.source[Number(place?.line) - 1]?.subarray(from, from + 9) ?? []));
  }

  addFunction(entry: Entry): number {
    return (
      this.tables.functions.push({
        name: entry.name!,
        line: Number(entry.line),
        scope: this.numberOf(entry),
      }) - 1
    );
  }

  addVariable(entry: Entry, storage: Variable['storage'], shape = this.shapes.of(entry.type)): number {
    const variable = {
      name: entry.name!,
      line: Number(entry.line ?? 0),
      scope: this.scopeOf(entry),
      shape,
      storage,
    };
    return this.tables.variables.push(variable) - 1;
  }
}

/** The symbol that a `define` line defines. */
export function symbolIn(line: string): string {
  return /(@(?:"[^"]*"|[\w.$]+))\(/.exec(line)![1];
}
