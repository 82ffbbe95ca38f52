import type { RunOutcome, TracedLine } from '../../program.ts';
import { execute, type Run } from '../execute.ts';
import type { Guard } from '../guard.ts';
import type { Hooks } from '../hooks.ts';
import type { DebugTables, Shape, Variable } from '../ir/tables.ts';
import type { Streams } from '../streams.ts';
import type { Label } from './labels.ts';
import { Sight } from './sight.ts';
import { Step } from './step.ts';

/** The first batch is small, so that the page has something to show at once. Large ones keep the garbage collector busy. */
const [FIRST_BATCH, LATER_BATCH] = [256, 1024];
const BATCH_MILLISECONDS = 250;

/** A variable that has been declared. */
interface Declared {
  variable: Variable;
  label: Label;
  shape: Shape;
  address: number;
  size: number;
}

/** Runs a program, and hands over its lines in batches as they are run. */
export function trace(run: Run, hear: (lines: TracedLine[]) => void): RunOutcome {
  let batch: TracedLine[] = [];
  let [size, sentAt] = [FIRST_BATCH, Date.now()];
  let tracer: Tracer | undefined;
  const add = (line: TracedLine): void => {
    const count = batch.push(line);
    if (count < size && (count % 16 > 0 || Date.now() - sentAt < BATCH_MILLISECONDS)) return;
    hear(batch);
    [batch, size, sentAt] = [[], LATER_BATCH, Date.now()];
  };
  const outcome = execute(run, (...parts) => (tracer = new Tracer(run.tables, add, ...parts)).hooks());
  tracer?.finish(outcome.crash?.line);
  if (batch.length > 0) hear(batch);
  return outcome;
}

/** Parts a run into steps, and looks at all that is in sight as each one ends. */
class Tracer {
  private readonly step = new Step();
  private readonly sight: Sight;
  private readonly statics: Declared[] = [];
  private readonly calls: { name: string; variables: Declared[] }[] = [];
  /** The step at which each site was last passed. To pass one twice is to have gone round a loop. */
  private readonly passedAt: Int32Array;
  private isOpen = false;
  private line = 0;
  private scope = 0;
  private toldCall?: object;

  constructor(
    private readonly tables: DebugTables,
    private readonly add: (line: TracedLine) => void,
    private readonly guard: Guard,
    private readonly streams: Streams,
    private readonly flushFiles: () => void,
  ) {
    this.sight = new Sight(guard, this.step, tables.shapes);
    this.passedAt = new Int32Array(tables.sites.length).fill(-1);
  }

  hooks(): Partial<Hooks> {
    const { step, sight, calls } = this;
    const { sites, functions } = this.tables;
    const checks = this.guard.hooks;
    return {
      at: (site) => {
        checks.at(site);
        const { line, scope, startsTurn, isClearing } = sites[site];
        if (!line || isClearing) return;
        if (line !== this.line || startsTurn || this.passedAt[site] === step.count) this.close();
        if (!this.isOpen) this.open(line, scope);
        this.passedAt[site] = step.count;
      },
      enter: (id) => {
        this.close();
        checks.enter(id);
        calls.push({ name: functions[id].name, variables: [] });
        this.open(functions[id].line, functions[id].scope);
      },
      leave: () => {
        this.close();
        sight.arrays.leave();
        sight.nodes.leave();
        checks.leave();
        calls.pop();
      },
      declare: (address, size, id) => {
        checks.declare(address, size, id);
        this.declare(address, size, this.tables.variables[id]);
      },
      // The step ends first, or its picture would be of what the destructor left.
      destroy: (address) => {
        this.close();
        const call = calls[calls.length - 1];
        call.variables = call.variables.filter((declared) => declared.address !== address);
      },
      load: (address, size, base, site) => {
        checks.load(address, size, base, site);
        if (!sites[site].isClearing) step.reads.push(address);
      },
      store: (address, size, base, site) => {
        checks.store(address, size, base, site);
        if (sites[site].isClearing) step.changes++;
        else if (sites[site].isRange) step.ranges.push([address, address + size]);
        else step.writes.push(address);
      },
      lend: (address, isCell) => void (isCell ? step.lentCells : step.lentRows).push(address),
      changed: () => void step.changes++,
    };
  }

  /** The last line is that of a crash. Buffers that were emptied after `main` are put down to it too. */
  finish(crashLine: number | undefined): void {
    this.step.changes++;
    this.close(false);
    const line = crashLine ?? this.line;
    const printed = this.streams.untaken || undefined;
    if (line && (line !== this.line || printed)) this.add({ line, printed });
  }

  private declare(address: number, size: number, variable: Variable): void {
    const shape = this.tables.shapes[variable.shape];
    const list = variable.storage === 'static' ? this.statics : this.calls[this.calls.length - 1].variables;
    if (variable.storage === 'fresh' && shape.kind !== 'number') this.sight.arrays.forget(address, size);
    const earlier = list.findIndex((declared) => declared.variable === variable);
    const label = this.sight.labels.named(variable.name);
    list[earlier < 0 ? list.length : earlier] = { variable, label, shape, address, size: shape.size || size };
  }

  private open(line: number, scope: number): void {
    const call = this.calls[this.calls.length - 1];
    this.isOpen = true;
    this.line = line;
    this.scope = scope;
    if (call.variables.some(this.isOutOfScope))
      call.variables = call.variables.filter((declared) => !this.isOutOfScope(declared));
  }

  private readonly isOutOfScope = ({ variable }: Declared): boolean => {
    let scope = this.scope;
    while (scope !== variable.scope && scope !== 0) scope = this.tables.scopes[scope];
    return scope !== variable.scope;
  };

  private close(isRunning = true): void {
    if (!this.isOpen) return;
    const { sight, streams, calls } = this;
    const call = calls[calls.length - 1];
    const line: TracedLine = { line: this.line };
    this.isOpen = false;
    if (call !== this.toldCall) line.call = { name: call.name, depth: calls.length };
    this.toldCall = call;
    for (const declared of this.statics) if (!this.isOutOfScope(declared)) this.look(declared);
    for (const declared of call.variables) this.look(declared);
    sight.report(line);
    if (isRunning && streams.filesOpened > 0) this.flushFiles();
    if (streams.untaken) [line.printed, streams.untaken] = [streams.untaken, ''];
    this.step.next();
    this.add(line);
  }

  private look({ label, address, shape, size }: Declared): void {
    this.sight.look(label, address, shape, 0, size);
  }
}
