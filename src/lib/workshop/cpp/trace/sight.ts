import type { TracedLine } from '../../program.ts';
import type { Guard } from '../guard.ts';
import type { Shape } from '../ir/tables.ts';
import { Arrays } from './arrays.ts';
import { elementOf, indexIn, spanOf, type Span } from './containers.ts';
import { Labels, type Label } from './labels.ts';
import { Nodes } from './nodes.ts';
import { scalarAt, type NumberShape } from './numbers.ts';
import type { Step } from './step.ts';

/** How many rows of a table are in sight at once, and how many pointers and rows are followed from a variable. */
const MOST_ROWS = 4;
const DEEPEST = 4;

/** Reads variables out of a program's memory by their shapes. */
export class Sight {
  readonly labels = new Labels();
  readonly arrays: Arrays;
  readonly nodes: Nodes;

  constructor(
    private readonly guard: Guard,
    private readonly step: Step,
    private readonly shapes: Shape[],
  ) {
    this.arrays = new Arrays(guard, step);
    this.nodes = new Nodes(guard, step, shapes);
  }

  /** `size` is for an array whose type does not say how long it is. */
  look(label: Label, address: number, shape: Shape, depth = 0, size = shape.size): void {
    const { guard, labels, shapes } = this;
    const view = guard.bytes;
    switch (shape.kind) {
      case 'number':
        return labels.show(label, guard.isUnset(address, shape.size) ? null : scalarAt(view, address, shape));
      case 'node':
        return labels.show(label, this.nodes.at(address, shape));
      case 'list':
        return labels.show(label, this.nodes.firstOf(address, shape.of));
      case 'list-iterator': {
        let target = view.getUint32(address, true);
        if (shape.isReversed && this.isReadable(target, 4)) target = view.getUint32(target, true);
        return labels.show(label, this.nodes.at(target, this.nodes.listShape(shape.of)));
      }
      case 'record':
        // A lambda's captures are its own variables, and are in sight only inside it.
        if (shape.isClosure && label.text !== 'this') return;
        for (const field of shape.fields)
          this.look(labels.part(label, field.name), address + field.offset, shapes[field.shape], depth);
        return;
      case 'reference': {
        const target = view.getUint32(address, true);
        if (depth < DEEPEST && this.isReadable(target, shapes[shape.of].size))
          this.look(label, target, shapes[shape.of], depth + 1);
        return;
      }
      case 'pointer':
        return this.follow(label, view.getUint32(address, true), shapes[shape.of], depth, shape.isReversed);
      case 'opaque':
        return;
    }
    const of = shapes[shape.of];
    if (of.size === 0) return;
    if (shape.kind !== 'array') {
      if (of.kind === 'number') labels.show(label, this.arrays.container(address, shape.kind, of).value);
      else this.lookAtRows(label, spanOf(view, address, shape.kind, of.size), of, depth, true);
    } else if (of.kind === 'number')
      labels.show(label, this.arrays.fixed(address, of, Math.floor(size / of.size)).value);
    else this.lookAtRows(label, { start: address, count: Math.floor(size / of.size) }, of, depth, false);
  }

  /** Puts into a line all that has changed in what was looked at. */
  report(line: TracedLine): void {
    this.labels.report(line);
    this.arrays.report(line);
    this.nodes.report(line);
  }

  private follow(label: Label, target: number, to: Shape, depth: number, isReversed?: boolean): void {
    const { guard, labels } = this;
    if (to.kind === 'node') return labels.show(label, this.nodes.at(target, to));
    if (to.size === 0 || depth >= DEEPEST) return;
    if (!this.isReadable(target, to.size)) return labels.show(label, target === 0 ? 'NULL' : null);
    const block = target >= guard.heap.start || to.kind === 'array' ? guard.blockAt(target) : undefined;
    if (block?.isFreed) return;
    if (to.kind === 'number') return this.pointInto(label, isReversed ? target - to.size : target, to);
    const count = block ? Math.floor((block.start + block.size - target) / to.size) : 1;
    const isTable =
      count > 1 &&
      label.text !== 'this' &&
      (to.kind === 'array' || (block?.start === target && block.size % to.size === 0));
    if (isTable) this.lookAtRows(label, { start: target, count }, to, depth, false);
    else this.look(labels.part(label, to.kind === 'record' ? '->' : '*'), target, to, depth + 1);
  }

  private pointInto(label: Label, target: number, cell: NumberShape): void {
    const cells = (label.cells = this.arrays.around(target, cell, label.cells));
    // With no array there it points to one variable, or to the text of a literal.
    if (!cells) return this.look(this.labels.part(label, '*'), target, cell);
    const at = Math.floor((target - cells.span.start) / cell.size);
    const { told } = label;
    const before =
      typeof told === 'object' && told && 'array' in told && told.array === cells.value.array
        ? told
        : undefined;
    if (at === 0 && before?.at === undefined) this.labels.show(label, cells.value);
    else this.labels.show(label, before?.at === at ? before : { ...cells.value, at });
  }

  /** Shows the elements used most lately. A container is often a stack, so it makes up the number from its end. */
  private lookAtRows(label: Label, span: Span, row: Shape, depth: number, isContainer: boolean): void {
    const { guard, step } = this;
    if (depth >= DEEPEST || row.kind === 'opaque') return;
    if (label.rows?.address !== span.start) label.rows = { address: span.start, recent: [] };
    let { recent } = label.rows;
    for (const addresses of [step.reads, step.writes, step.lentCells, step.lentRows])
      for (const address of addresses) {
        const index = indexIn(guard.bytes, span, row.size, address);
        if (index >= 0 && recent[0] !== index)
          recent = [index, ...recent.filter((other) => other !== index)].slice(0, MOST_ROWS);
      }
    label.rows.recent = recent;
    const shown = recent.filter((index) => index < span.count);
    if (isContainer || span.count <= MOST_ROWS)
      for (let index = span.count - 1; index >= 0 && shown.length < MOST_ROWS; index--)
        if (!shown.includes(index)) shown.push(index);
    for (const index of shown.sort((a, b) => a - b))
      this.look(
        this.labels.part(label, index),
        elementOf(guard.bytes, span, row.size, index),
        row,
        depth + 1,
      );
  }

  private isReadable(address: number, size: number): boolean {
    return address > 0 && address + size <= this.guard.bytes.byteLength;
  }
}
