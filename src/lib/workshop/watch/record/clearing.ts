import type { TracedLine } from '../../program.ts';

export type FoldedLine = TracedLine & { isClearing?: boolean };

/** A zero that is spelt out, and not worked out. */
const STORES_ZERO = /[^=!<>+\-*/%|]=\s*(0|'0'|'\\0'|false)\s*([;,}#/]|$)|(push_back|append)\(0\)/;
const LEAST_TURNS = 2;
const MOST_LINES_BETWEEN = 4;

/** Passes lines on, with each loop that merely clears arrays made into one line. */
export class ClearingFolder {
  /** The turns so far as one line, the lines of source that they ran, and what has come since the last turn. */
  private loop?: { folded: FoldedLine; turns: number; lines: Set<number>; since: TracedLine[] };

  constructor(
    private readonly source: string[],
    private readonly pass: (line: FoldedLine) => void,
  ) {}

  push(line: TracedLine): void {
    const { loop } = this;
    if (!loop) {
      if (!this.clears(line)) return this.pass(line);
      this.loop = { folded: structuredClone(line), turns: 1, lines: new Set([line.line]), since: [] };
    } else if (line.line === loop.folded.line && !line.call && this.clears(line)) {
      for (const each of [...loop.since.splice(0), line]) {
        loop.lines.add(each.line);
        merge(loop.folded, each);
      }
      loop.turns++;
    } else if (loop.since.length < MOST_LINES_BETWEEN && !line.call && (counts(line) || this.clears(line))) {
      loop.since.push(line);
    } else {
      this.release();
      this.push(line);
    }
  }

  /** Passes on all that is held back. */
  finish(): void {
    while (this.loop) this.release();
  }

  private release(): void {
    const { folded, turns, lines, since } = this.loop!;
    this.loop = undefined;
    folded.isClearing = turns >= LEAST_TURNS;
    // The rest of the last turn, and the test that ends the loop.
    while (folded.isClearing && since.length > 0 && lines.has(since[0].line)) merge(folded, since.shift()!);
    this.pass(folded);
    for (const line of since) this.push(line);
  }

  private clears(line: TracedLine): boolean {
    const { arrays } = line;
    return (
      arrays !== undefined &&
      arrays.length > 0 &&
      arrays.every(
        ({ writes, isText }) =>
          writes.length > 0 && writes.every(([, value]) => !value || (isText && value === 48)),
      ) &&
      isQuiet(line) &&
      STORES_ZERO.test(this.source[line.line - 1] ?? '')
    );
  }
}

function isQuiet({ reads, nodes, freed, printed, set = {} }: TracedLine): boolean {
  return !reads?.length && !nodes?.length && !freed?.length && !printed && Object.keys(set).length <= 1;
}

/** A loop's own line, which moves its counter at most. */
function counts(line: TracedLine): boolean {
  return isQuiet(line) && !line.arrays?.length;
}

function merge(into: TracedLine, { set, gone = [], arrays = [] }: TracedLine): void {
  for (const name of gone) delete into.set?.[name];
  if (gone.length > 0) into.gone = [...new Set([...(into.gone ?? []), ...gone])];
  into.set = { ...into.set, ...set };
  for (const array of arrays) {
    const known = into.arrays!.find(({ id }) => id === array.id);
    if (!known) into.arrays!.push(structuredClone(array));
    else {
      known.length = array.length;
      for (const write of array.writes) known.writes.push(write);
    }
  }
}
