import type { TracedLine } from '../../program.ts';
import type { Guard } from '../guard.ts';
import { STACK } from '../limits.ts';
import { Cells } from './cells.ts';
import { spanOf, type ContainerKind } from './containers.ts';
import type { NumberShape } from './numbers.ts';
import type { Step } from './step.ts';

/** All the arrays of numbers that a run has had in sight. */
export class Arrays {
  private made = 0;
  /** How many stores have hit no array in sight, and so may have hit one that is not. */
  private strays = 0;
  private inSight: Cells[] = [];
  private readonly byAddress = new Map<number, Cells>();
  /** Containers by the heap block of their cells, which goes along when one is moved or swapped. */
  private readonly byBlock = new Map<number, Cells>();
  /** Those outside the heap, by the depth of the call that first saw them. Globals are at 0. */
  private readonly standing: Cells[][] = [];

  constructor(
    private readonly guard: Guard,
    private readonly step: Step,
  ) {}

  fixed(address: number, cell: NumberShape, count: number): Cells {
    const known = this.known(address, 'fixed', cell);
    if (known?.span.count === count) return this.see(known);
    const cells = this.place(new Cells(this.made++, address, 'fixed', cell, this.guard), address);
    cells.span = { start: address, count };
    cells.lookThrough(true);
    return this.see(cells);
  }

  container(address: number, kind: ContainerKind, cell: NumberShape): Cells {
    const span = spanOf(this.guard.bytes, address, kind, cell.size);
    let cells = this.known(address, kind, cell);
    if (cells?.span.start !== span.start) {
      const moved = this.byBlock.get(span.start);
      if (moved?.kind === kind && moved.cell === cell) cells = this.place(moved, address);
      cells ??= this.place(new Cells(this.made++, address, kind, cell, this.guard), address);
      if (this.byBlock.get(cells.span.start) === cells && this.guard.blockAt(cells.span.start)?.isFreed)
        this.byBlock.delete(cells.span.start);
      if (span.start >= this.guard.heap.start && span.start !== address) this.byBlock.set(span.start, cells);
    }
    cells.span = span;
    cells.resize();
    return this.see(cells);
  }

  /** The array that a pointer points into, or just outside. A heap block becomes one when it is first pointed to. */
  around(address: number, cell: NumberShape, likely?: Cells): Cells | undefined {
    const holds = (cells: Cells | undefined, slack: number): boolean =>
      cells?.cell.size === cell.size &&
      this.byAddress.get(cells.address) === cells &&
      address >= cells.span.start - slack &&
      address < cells.span.start + cells.span.count * cell.size + slack;
    const find = (slack: number): Cells | undefined =>
      this.inSight.find((cells) => holds(cells, slack)) ??
      this.standing.flat().find((cells) => holds(cells, slack));
    const exact = this.byAddress.get(address);
    const found = holds(likely, 0)
      ? likely
      : holds(exact, 0)
        ? exact
        : (find(0) ?? (holds(likely, cell.size) ? likely : find(cell.size)));
    if (found)
      return found.kind === 'fixed' ? this.see(found) : this.container(found.address, found.kind, found.cell);
    const block = address >= this.guard.heap.start ? this.guard.blockAt(address) : undefined;
    return block && this.fixed(block.start, cell, Math.floor(block.size / cell.size));
  }

  /** A new variable has taken this room. */
  forget(start: number, size: number): void {
    const { depth } = this.guard;
    const isInside = (cells: Cells): boolean => cells.address >= start && cells.address < start + size;
    if (!this.standing[depth]?.some(isInside)) return;
    for (const cells of this.standing[depth].filter(isInside)) this.remove(cells);
    this.standing[depth] = this.standing[depth].filter((cells) => !isInside(cells));
  }

  leave(): void {
    for (const cells of this.standing.splice(this.guard.depth).flat()) this.remove(cells);
  }

  /** Puts into a line all that happened to the arrays in sight. */
  report(line: TracedLine): void {
    const { step, inSight } = this;
    for (const cells of inSight) {
      const { start, count } = cells.span;
      const end = start + count * cells.cell.size;
      const replaced = step.ranges.some(
        ([from, to]) => from < end && to > start && to - from >= (end - start) / 2,
      );
      if (replaced || cells.changes !== step.changes || cells.strays !== this.strays)
        cells.lookThrough(replaced);
    }
    for (const address of step.writes)
      if (!this.locate(address, (cells, index) => cells.write(index))) this.strays++;
    for (const address of step.lentCells)
      this.locate(address, (cells, index) => cells.at(index) !== null && cells.use(index));
    for (const address of step.reads)
      this.locate(
        address,
        (cells, index) => cells.use(index) && (line.reads ??= []).push([cells.value.array, index]),
      );
    for (const cells of inSight) {
      cells.changes = step.changes;
      cells.strays = this.strays;
      const change = cells.takeChange();
      if (change) (line.arrays ??= []).push(change);
    }
    this.inSight = [];
  }

  private locate(address: number, then: (cells: Cells, index: number) => unknown): boolean {
    for (const cells of this.inSight) {
      const index = cells.indexOf(address);
      if (index < 0) continue;
      then(cells, index);
      return true;
    }
    return false;
  }

  private known(address: number, kind: Cells['kind'], cell: NumberShape): Cells | undefined {
    const cells = this.byAddress.get(address);
    return cells?.address === address && cells.kind === kind && cells.cell === cell ? cells : undefined;
  }

  private place(cells: Cells, address: number): Cells {
    cells.address = address;
    this.byAddress.set(address, cells);
    cells.depth = address < STACK ? this.guard.depth : 0;
    if (address < this.guard.heap.start) (this.standing[cells.depth] ??= []).push(cells);
    return cells;
  }

  /** A container may have moved to an older variable since it was listed. */
  private remove(cells: Cells): void {
    if (cells.depth >= this.guard.depth && this.byAddress.get(cells.address) === cells)
      this.byAddress.delete(cells.address);
  }

  private see(cells: Cells): Cells {
    if (cells.seenAt !== this.step.count) this.inSight.push(cells);
    cells.seenAt = this.step.count;
    return cells;
  }
}
