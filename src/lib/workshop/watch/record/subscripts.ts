/** Which index stands on which array, as the source says. */

export interface Subscript {
  array: string;
  index: string;
}

export interface Loop {
  first: number;
  last: number;
  subscripts: Subscript[];
  /** The variable that a `for` starts with. */
  counter?: string;
  /** Whether, in C, it does nothing but store zeros. */
  isClearing: boolean;
}

const OPENING = /([A-Za-z_]\w*(?:(?:\.|->)[A-Za-z_]\w*)*?)\s*(\[|\.at\()/g;
const NOT_CODE = /"(\\.|[^"\\])*"|'(\\.|[^'\\])*'/g;
const COUNTER = /^\s*for\b[^=:;]*?(\w+)\s*(?:[=:]|--|\+\+|\sin\b)/;
const CLEARING = /^for\([^;]*;[^;]*;[^;)]*\)\{?((?:[\w.>-]+\[\w+\]=)+0;)+\}?$/;
const NAME = /^[A-Za-z_][\w.]*$/;

export class Subscripts {
  private readonly lines: Subscript[][];
  private readonly loops = new Map<number, Loop>();

  constructor(
    private readonly source: string[],
    comment: string,
  ) {
    this.lines = source.map((line) => subscriptsIn(line.replace(NOT_CODE, '""').split(comment)[0]));
  }

  on(line: number): Subscript[] {
    return this.lines[line - 1] ?? [];
  }

  /** The loop that this line starts, if any, taken to be the lines indented under it. */
  loopAt(line: number): Loop | undefined {
    const { source, loops } = this;
    if (!loops.has(line) && /^\s*(for|while)\b/.test(source[line - 1] ?? '')) {
      const indent = source[line - 1].search(/\S/);
      let end = line;
      while (end < source.length && (/^\s*\{?\s*$/.test(source[end]) || source[end].search(/\S/) > indent))
        end++;
      if (source[end]?.trim() === '}') end++;
      const isClearing = CLEARING.test(
        source
          .slice(line - 1, end)
          .join('')
          .replace(/\s/g, ''),
      );
      loops.set(line, {
        first: line,
        last: end,
        counter: COUNTER.exec(source[line - 1])?.[1],
        isClearing,
        subscripts: this.lines.slice(line - 1, end).flat(),
      });
    }
    return loops.get(line);
  }
}

function subscriptsIn(code: string): Subscript[] {
  return [...code.matchAll(OPENING)].flatMap(({ 0: whole, 1: array, index: at }) => {
    const start = at + whole.length;
    let end = start;
    for (let depth = 1; end < code.length; end++) {
      depth += Number('[('.includes(code[end])) - Number('])'.includes(code[end]));
      if (depth === 0) break;
    }
    const index = code
      .slice(start, end)
      .replace(/\s|\+\+|--/g, '')
      .replaceAll('->', '.');
    const row = /^\]\[([\w+\- ]+)\]/.exec(code.slice(end));
    const found = { array: array.replaceAll('->', '.'), index };
    const subscript = row
      ? { array: `${found.array}[${index}]`, index: row[1].replace(/\s|\+\+|--/g, '') }
      : found;
    return /[A-Za-z_]/.test(subscript.index) && !subscript.index.includes(':') ? subscript : [];
  });
}

export function isName(index: string): boolean {
  return NAME.test(index);
}

/** The value of an index such as `n-1-i`, if it is no more than a sum. */
export function sumOf(index: string, valueOf: (name: string) => unknown): number | undefined {
  let sum = 0;
  for (const term of index.split(/(?=[+-])/)) {
    const word = term.replace(/^[+-]/, '');
    const value = /^\d+$/.test(word) ? Number(word) : valueOf(word);
    if (typeof value !== 'number') return undefined;
    sum += term.startsWith('-') ? -value : value;
  }
  return sum;
}
