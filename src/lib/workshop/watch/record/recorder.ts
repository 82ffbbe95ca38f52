import { ArrayDigits } from '../../../digits/array.ts';
import type { Numeral } from '../../../digits/digits.ts';
import { WatchedDigits, Watcher } from '../../../digits/watched.ts';
import { just } from '../../../routines/routine.ts';
import type { Chunk } from '../../../trace/chunk.ts';
import type { RunningFrame, Shown } from '../../../trace/driver.ts';
import type { AnyStep } from '../../../trace/routines.ts';
import { Scribe } from '../../../trace/scribe.ts';
import type { Language, RunOutcome, TracedLine, TracedValue } from '../../program.ts';

import {
  linkIn,
  type Cell,
  type Fact,
  type Plain,
  type ProgramStep,
  type Room,
  type Sight,
} from '../step.ts';
import { KeptArray } from './arrays.ts';
import { blameOf, storesOf } from './blame.ts';
import { ClearingFolder, type FoldedLine } from './clearing.ts';
import { arrayFact, trueWrites } from './facts.ts';
import { markersAt } from './markers.ts';
import { namedArrays } from './naming.ts';
import { Nodes } from './nodes.ts';
import { arrayIn, Scope } from './scope.ts';
import { Shelf, widen } from './shelf.ts';
import { Subscripts } from './subscripts.ts';

export interface Watched {
  source: string;
  language: Language;
  input: string;
  wanted?: string;
}

const MOST_BYTES = 180e6;
/** What one step keeps, however much its line did. */
const MOST = { facts: 4, cells: 128, printed: 40, variables: 40 };

const LEAVES = /^(\}|\s*return\b)/;

/** Turns a program's lines into the chunks of a timeline. */
export class ProgramRecorder {
  private readonly watcher = new Watcher();
  private readonly scribe = new Scribe(this.watcher);
  /** Its calls are not frames, since a recursion may be thousands deep. */
  private readonly frame: RunningFrame = {
    routine: 'calculate',
    body: just(0),
    setting: {},
    depth: 0,
    shown: {},
  };
  private readonly scope: Scope;
  private readonly shelf = new Shelf();
  private readonly arrays = new Map<number, KeptArray>();
  private readonly nodes = new Nodes(this.newRegister());
  private readonly output = this.newRegister();
  /** The step that printed each character. */
  private readonly printedAt: number[] = [];
  private readonly room: Room = { rows: 0, cells: 1, label: 3, characters: 1, nodes: 0 };
  private readonly folder: ClearingFolder;
  private readonly subscripts: Subscripts;
  private readonly source: string[];
  private names: string[] = [];
  private latest?: ProgramStep;
  private isCut = false;

  constructor(private readonly watched: Watched) {
    const source = (this.source = watched.source.split(/\r\n?|\n/));
    this.subscripts = new Subscripts(source, watched.language === 'py' ? '#' : '//');
    this.scope = new Scope(watched.language === 'py' ? '' : watched.source);
    this.folder = new ClearingFolder(source, (line) => this.record(line));
    this.look();
  }

  get drafted(): number {
    return this.scribe.drafted;
  }

  add(lines: TracedLine[]): void {
    for (const line of lines) this.folder.push(line);
  }

  takeChunk(): Chunk {
    return this.scribe.takeChunk();
  }

  /** Adds the step that says how the run ended, and gives the last chunk. A run that was stopped has no outcome. */
  finish(outcome?: RunOutcome): Chunk {
    this.folder.finish();
    const { latest, scope } = this;
    const isCut = this.isCut || !outcome;
    const { crash, output } = isCut ? { crash: undefined, output: '' } : outcome!;
    const { input, wanted } = this.watched;
    const isJudged = wanted !== undefined && !crash && !isCut;
    const blame = isJudged
      ? blameOf(
          { input, output, wanted },
          storesOf(this.nodes, this.arrays.values()),
          (at) => this.printedAt[at],
        )
      : undefined;
    const end = { crash, isCut, ...(blame === 'right' ? { isRight: true } : { blame }) };
    const line = crash?.line ?? latest?.line ?? 0;
    // What was printed without ending a line may come only now.
    this.print(output.slice(this.output.length));
    const step: ProgramStep = {
      kind: 'end',
      line,
      values: [],
      facts: [],
      reads: [],
      writes: [],
      markers: [],
      end,
    };
    if (crash) {
      const fault = this.faultOf(crash.kind, crash.name, crash.index);
      step.reads = fault ? [fault] : [];
      scope.changed.clear();
      step.markers = markersAt(line, scope, this.subscripts, (id) => this.levelOf(id), step.reads);
    }
    if (typeof blame === 'object' && blame.index !== undefined) {
      const blamed = this.faultOf('index', blame.name, blame.index);
      step.reads = blamed ? [blamed] : [];
    }
    step.values = this.values();
    this.write(step);
    return { ...this.takeChunk(), ending: { truncated: false } };
  }

  /** The cell at fault, whose row is brought into sight. */
  private faultOf(kind: string, name = '', index = kind === 'empty' ? -1 : undefined): Cell | undefined {
    const id = this.scope.arrayNamed(name.replaceAll('->', '.'));
    if (id === undefined || index === undefined) return undefined;
    this.arrayOf(id).usedAt = Infinity;
    this.look();
    return [this.levelOf(id), index];
  }

  private record(line: FoldedLine): void {
    if ((this.isCut ||= this.scribe.size > MOST_BYTES)) return;
    const { scope, room } = this;
    const now = this.scribe.steps;
    // What the program's last line clears away stays in the picture, to be held against the answer.
    if (!line.call && scope.callers.length === 0 && LEAVES.test(this.source[line.line - 1] ?? ''))
      line = { ...line, gone: undefined, freed: undefined };
    const move = scope.apply(line);
    const nodeFacts = line.nodes || line.freed ? this.nodes.apply(line, now) : [];
    let isNewSight = Boolean(move || line.gone?.length) || room.nodes !== roughly(this.nodes.count);
    for (const [name, before] of scope.changed)
      isNewSight ||=
        before === undefined || (arrayIn(before) ?? arrayIn(scope.variables.get(name))) !== undefined;
    const use = (array: KeptArray, change: () => void): void => {
      const wasCut = array.register.length < array.length;
      change();
      if (array.length > 0) array.usedAt = now;
      isNewSight ||= this.shelf.levelOf(array) < 0 || wasCut !== array.register.length < array.length;
      isNewSight ||= array.register.length > room.cells || array.characters > room.characters;
    };
    const indexed = line.arrays
      ? this.subscripts.on(line.line).map(({ array }) => scope.arrayNamed(array))
      : [];
    const updates = (line.arrays ?? []).map((traced) => {
      const array = this.arrayOf(traced.id);
      const written = trueWrites(traced, array, line, indexed.includes(traced.id));
      const [first] = written[0] ?? [Infinity];
      const wasRead =
        first < array.length && line.reads?.some(([id, index]) => id === traced.id && index === first);
      const was = { length: array.length, cell: wasRead ? array.cells[first] : undefined };
      isNewSight ||= array.isText !== Boolean(traced.isText);
      use(array, () => array.apply(traced));
      for (const [index] of written) array.writtenAt[index] = now;
      return { array, written, was };
    });
    for (const [id, index] of line.reads ?? []) {
      const array = this.arrayOf(id);
      use(array, () => array.use(index));
      if (line.printed) array.printed.add(index);
    }
    if (isNewSight) this.look();

    const reads = (line.reads ?? [])
      .slice(0, MOST.cells)
      .map(([id, index]): Cell => [this.levelOf(id), index])
      .filter(([level]) => level >= 0);
    const writes: Cell[] = [];
    const facts: Fact[] = move && now > 0 ? [{ kind: move, name: scope.call.name }] : [];
    // A compiled loop that clears may come as one line already, and with no writes if its cells are not yet in use.
    const loop = this.watched.language === 'py' ? undefined : this.subscripts.loopAt(line.line);
    const cleared = new Set(
      loop?.isClearing ? loop.subscripts.map(({ array }) => this.levelOf(scope.arrayNamed(array))) : [],
    );
    for (const { array, written, was } of updates) {
      const level = this.shelf.levelOf(array);
      if (level < 0) continue;
      for (const [index] of written.slice(0, MOST.cells)) writes.push([level, index]);
      const fact = arrayFact(level, array, written, was);
      if (line.isClearing) cleared.add(level);
      else if (fact && !cleared.has(level)) facts.push(fact);
    }
    for (const level of cleared) if (level >= 0) facts.push({ kind: 'cleared', level });
    facts.push(...nodeFacts.slice(0, MOST.facts));
    for (const fact of this.valueFacts(facts, move)) {
      if (
        fact.kind === 'value' &&
        fact.name === this.subscripts.loopAt(line.line)?.counter &&
        !move &&
        cleared.size === 0
      )
        facts.unshift({ ...fact, isFirst: true });
      else facts.push(fact);
    }
    if (line.printed) {
      facts.splice(MOST.facts - 1, Infinity, {
        kind: 'printed',
        text: line.printed.slice(0, MOST.printed + 1),
      });
      this.print(line.printed);
    }
    const markers = markersAt(line.line, scope, this.subscripts, (id) => this.levelOf(id), [
      ...reads,
      ...writes,
    ]);
    this.write({
      kind: 'line',
      line: line.line,
      values: this.values(),
      facts: facts.slice(0, MOST.facts),
      reads,
      writes,
      markers,
    });
  }

  /** What the line did to variables, beyond what has been said of their arrays. */
  private valueFacts(said: Fact[], move?: 'enter' | 'return'): Fact[] {
    const facts: Fact[] = [];
    for (const name of this.scope.changed.keys()) {
      const value = this.scope.variables.get(name)!;
      const level = this.levelOf(arrayIn(value));
      if (this.isPlain(name)) facts.push({ kind: 'value', name, value: this.plain(value) });
      else if (
        level >= 0 &&
        move !== 'enter' &&
        !said.some((fact) => 'level' in fact && fact.level === level)
      )
        facts.push({ kind: 'holds', level });
    }
    return facts;
  }

  /** Notes again which variables and arrays are on show. */
  private look(): void {
    const { scope, room } = this;
    const named = new Map([...namedArrays(scope)].map(([id, naming]) => [this.arrayOf(id), naming]));
    for (const [array, { label, alias = label, name }] of named) [array.label, array.name] = [alias, name];
    const holders = scope.callers.flatMap(({ variables }) =>
      [...variables].flatMap(([name, value]): Sight['holders'] => {
        const link = linkIn(this.plain(value));
        return link === undefined || link < 0 ? [] : [[name, link]];
      }),
    );
    const arrays = this.shelf.arrange(named);
    for (const [array, naming] of named) widen(room, array, naming, this.shelf.levelOf(array));
    room.nodes = roughly(this.nodes.count);
    this.names = [...scope.variables.keys()].filter((name) => this.isPlain(name)).slice(-MOST.variables);
    const {
      names,
      output,
      nodes: { heap },
    } = this;
    const sight: Sight<Numeral> = {
      call: scope.call.name,
      names,
      arrays,
      holders,
      heap,
      output,
      room: { ...room },
    };
    this.frame.shown = sight as unknown as Shown;
  }

  private write(step: ProgramStep): void {
    this.latest = step;
    this.scribe.write(step as unknown as AnyStep, this.frame);
  }

  private print(text: string): void {
    for (let at = 0; at < text.length; at++) {
      this.output.growHigh(text.charCodeAt(at));
      this.printedAt.push(this.scribe.steps);
    }
  }

  private values(): Plain[] {
    return this.names.map((name) => this.plain(this.scope.variables.get(name) ?? null));
  }

  private plain(value: TracedValue): Plain {
    if (typeof value !== 'object' || value === null) return value;
    return 'node' in value
      ? { link: this.nodes.linkOf(value.node) }
      : `&${this.arrayOf(value.array).name}[${value.at ?? 0}]`;
  }

  private isPlain(name: string): boolean {
    const value = this.scope.variables.get(name);
    return arrayIn(value) === undefined || this.scope.isWalking(name, value);
  }

  private levelOf(id: number | undefined): number {
    return id === undefined ? -1 : this.shelf.levelOf(this.arrays.get(id));
  }

  private arrayOf(id: number): KeptArray {
    if (!this.arrays.has(id)) this.arrays.set(id, new KeptArray(this.newRegister()));
    return this.arrays.get(id)!;
  }

  private newRegister(): WatchedDigits {
    return new WatchedDigits(new ArrayDigits([], this.watcher), this.watcher);
  }
}

/** Past a screenful, the count of nodes no longer bears on their size. */
function roughly(count: number): number {
  return Math.min(count, 100);
}
