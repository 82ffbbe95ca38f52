import type { TracedLine, TracedLink, TracedNode } from '../../program.ts';
import type { Guard } from '../guard.ts';
import type { Shape } from '../ir/tables.ts';
import { STACK } from '../limits.ts';
import type { Block } from '../memory.ts';
import { numberAt } from './numbers.ts';
import type { Step } from './step.ts';

/** A node of the library's list is one of these too. Its sentinel is not shown, and a link to that is null. */
export type NodeShape = Extract<Shape, { kind: 'node' }> & { isLibrary?: boolean };

interface Node {
  value: { node: number };
  address: number;
  shape: NodeShape;
  /** What it ends with: a block of the heap, or a call of this depth. */
  block?: Block;
  depth: number;
  told?: TracedNode;
}

const [NULL, UNSET] = [{ node: 'null' }, { node: 'unset' }] as const;

/** All the nodes that a run's variables have led to. */
export class Nodes {
  private made = 0;
  private changes = 0;
  private readonly freed: number[] = [];
  private readonly byAddress = new Map<number, Node>();
  private readonly byField = new Map<number, Node>();
  private readonly living = new Set<Node>();
  private readonly changed = new Set<Node>();
  private readonly onStack: Node[] = [];
  private readonly sentinels = new Set<number>();
  private readonly listShapes = new Map<number, NodeShape>();

  constructor(
    private readonly guard: Guard,
    private readonly step: Step,
    private readonly shapes: Shape[],
  ) {}

  /** The value of a pointer that holds this address. One to a freed node keeps its id. */
  at(address: number, shape: NodeShape): { node: TracedLink } {
    const { guard } = this;
    const known = this.byAddress.get(address);
    if (known?.shape === shape && (this.living.has(known) || known.block?.isFreed)) return known.value;
    if (address === 0) return NULL;
    if (address + shape.size > guard.bytes.byteLength) return UNSET;
    const block = address >= guard.heap.start ? guard.blockAt(address) : undefined;
    if (shape.isLibrary && (block?.start !== address || this.sentinels.has(address))) return NULL;
    if (!block && address >= guard.heap.start) return UNSET;
    const node: Node = { value: { node: this.made++ }, address, shape, block, depth: guard.depth };
    this.byAddress.set(address, node);
    for (const field of [...shape.links, shape.value])
      if (field) this.byField.set(address + field.offset, node);
    this.living.add(node);
    this.changed.add(node);
    if (address < STACK) this.onStack.push(node);
    return node.value;
  }

  /** The first node of the `std::list` at this address, which starts with its sentinel's two links. */
  firstOf(address: number, of: number): { node: TracedLink } {
    this.sentinels.add(address);
    const first = this.at(this.guard.bytes.getUint32(address + 4, true), this.listShape(of));
    return first === UNSET ? NULL : first;
  }

  listShape(of: number): NodeShape {
    if (!this.listShapes.has(of)) {
      const links = ['prev', 'next'].map((name, at) => ({ name, offset: 4 * at, shape: of }));
      const { kind, size } = this.shapes[of];
      const value = kind === 'number' ? { name: 'value', offset: Math.max(8, size), shape: of } : undefined;
      this.listShapes.set(of, { kind: 'node', size: 8, links, value, isLibrary: true });
    }
    return this.listShapes.get(of)!;
  }

  leave(): void {
    while (this.onStack.length > 0 && this.onStack.at(-1)!.depth >= this.guard.depth)
      this.free(this.onStack.pop()!);
  }

  /** Puts into a line the nodes that are new, changed or freed. */
  report(line: TracedLine): void {
    const { step, changed } = this;
    if (this.made === 0) return;
    if (this.changes !== step.changes)
      for (const node of this.living) if (this.isStale(node)) changed.add(node);
    this.changes = step.changes;
    for (const address of step.writes) if (this.byField.has(address)) changed.add(this.byField.get(address)!);
    // Reading a node's links may add more to the set, and the loop then comes to those.
    for (const node of changed) {
      if (!this.living.has(node)) continue;
      if (!node.told || !node.block?.isFreed) (line.nodes ??= []).push((node.told = this.read(node)));
      if (node.block?.isFreed) this.free(node);
    }
    if (changed.size > 0) changed.clear();
    if (this.freed.length > 0) line.freed = this.freed.splice(0);
  }

  private isStale(node: Node): boolean {
    const { told, shape, address, block } = node;
    if (!told || block?.isFreed || told.value !== this.valueOf(node)) return true;
    return shape.links.some(({ name, offset }) => told.links[name] !== this.linkAt(address + offset, shape));
  }

  private read(node: Node): TracedNode {
    const links: TracedNode['links'] = {};
    for (const { name, offset } of node.shape.links)
      links[name] = this.linkAt(node.address + offset, node.shape);
    return { id: node.value.node, value: this.valueOf(node), links };
  }

  private linkAt(address: number, shape: NodeShape): TracedLink {
    return this.at(this.guard.bytes.getUint32(address, true), shape).node;
  }

  /** A node has no way to say that it holds text, so the character of a digit is given as that digit. */
  private valueOf({ address, shape: { value: field } }: Node): number | null {
    const shape = field && this.shapes[field.shape];
    if (!field || shape?.kind !== 'number' || this.guard.isMarked(address + field.offset, shape.size))
      return null;
    const value = numberAt(this.guard.bytes, address + field.offset, shape);
    return shape.isChar && value >= 48 && value <= 57 ? value - 48 : value;
  }

  private free(node: Node): void {
    if (this.living.delete(node)) this.freed.push(node.value.node);
  }
}
