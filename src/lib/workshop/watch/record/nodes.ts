import type { WatchedDigits } from '../../../digits/watched.ts';
import type { TracedLine, TracedLink, TracedNode } from '../../program.ts';
import { FIELD, fieldOf, LINK, NODE_CELLS, STATE } from '../heap.ts';
import type { Fact } from '../step.ts';

/** What a link to the node before is usually called, in English, Romanian, Polish and pinyin. */
const BACKWARD = /^_*(m_)?(pre|prv|prior|back|left|l$|ant|st$|stanga|pop|lew|qian)/i;

/** Writes a program's nodes into the heap. */
export class Nodes {
  /** The step that last set each node's value. */
  readonly writtenAt: number[] = [];
  private readonly numbers = new Map<number, number>();

  constructor(readonly heap: WatchedDigits) {}

  get count(): number {
    return this.numbers.size;
  }

  linkOf(link: TracedLink): number {
    if (typeof link === 'string') return LINK[link];
    if (!this.numbers.has(link)) {
      this.numbers.set(link, this.numbers.size);
      for (const cell of [STATE.unknown, NaN, LINK.noField, LINK.noField]) this.heap.growHigh(cell);
    }
    return this.numbers.get(link)!;
  }

  apply({ nodes = [], freed = [] }: TracedLine, step: number): Fact[] {
    // They are numbered before their links are followed, so that age is the order of making.
    for (const { id } of nodes) this.linkOf(id);
    const facts = nodes.flatMap((node) => this.update(node, step));
    for (const node of freed.map((id) => this.linkOf(id)))
      if (this.set(node, 'state', STATE.freed)) facts.push({ kind: 'freed', node });
    return facts;
  }

  private update({ id, value, links }: TracedNode, step: number): Fact[] {
    const node = this.linkOf(id);
    const facts: Fact[] = [];
    const isNew = this.set(node, 'state', STATE.live);
    if (this.set(node, 'value', value ?? NaN)) {
      this.writtenAt[node] = step;
      facts.push({ kind: 'node-value', node });
    }
    const fields = Object.keys(links).slice(0, 2);
    if (fields.length === 2 && BACKWARD.test(fields[0])) fields.reverse();
    fields.forEach((field, at) => {
      const link = this.linkOf(links[field]);
      if (this.set(node, at ? 'back' : 'forward', link)) facts.push({ kind: 'link', node, field, link });
    });
    return isNew
      ? [{ kind: 'made', node }, ...facts.filter((fact) => fact.kind === 'link' && fact.link >= 0)]
      : facts;
  }

  /** Says whether that was a change. */
  private set(node: number, field: keyof typeof FIELD, value: number): boolean {
    if (Object.is(fieldOf(this.heap, node, field), value)) return false;
    this.heap.at(node * NODE_CELLS + FIELD[field]).write(value);
    return true;
  }
}
