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
  /** The addresses of those outside the heap, by the depth of the call that first saw them. Globals are at 0. */
  private readonly standing: Set<number>[] = [];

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

  /** The array that a pointer points into. A heap block becomes one when it is first pointed to. */
  around(address: number, cell: NumberShape, last?: Cells): Cells | undefined {
    const isOnHeap = address >= this.guard.heap.start;
    const holds = (cells: Cells | undefined, slack = 0): boolean =>
      cells?.cell.size === cell.size &&
      this.byAddress.get(cells.address) === cells &&
      address >= cells.span.start - slack &&
      address < cells.span.start + cells.span.count * cell.size + slack;
    // A pointer may step just off its array. Outside the heap, another variable may lie there.
    const found =
      [last, this.byAddress.get(address), this.byBlock.get(address)].find((cells) => holds(cells)) ??
      [last].find((cells) => holds(cells, cell.size)) ??
      this.inSight.find((cells) => holds(cells, isOnHeap || cells.kind === 'string' ? cell.size : 0)) ??
      this.standing
        .flatMap((starts) => [...starts].map((start) => this.byAddress.get(start)))
        .find((cells) => holds(cells));
    if (found)
      return found.kind === 'fixed' ? this.see(found) : this.container(found.address, found.kind, found.cell);
    const block = isOnHeap ? this.guard.blockAt(address) : undefined;
    return block && this.fixed(block.start, cell, Math.floor(block.size / cell.size));
  }

  /** A new variable has taken this room. */
  forget(start: number, size: number): void {
    for (const address of this.standing[this.guard.depth] ?? [])
      if (address >= start && address < start + size) this.byAddress.delete(address);
  }

  leave(): void {
    for (const starts of this.standing.splice(this.guard.depth))
      for (const address of starts ?? []) this.byAddress.delete(address);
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
    if (address < this.guard.heap.start)
      (this.standing[address < STACK ? this.guard.depth : 0] ??= new Set()).add(address);
    return cells;
  }

  private see(cells: Cells): Cells {
    if (cells.seenAt !== this.step.count) this.inSight.push(cells);
    cells.seenAt = this.step.count;
    return cells;
  }
}
