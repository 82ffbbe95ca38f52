/** All of a run's nodes lie in one register, a few cells to each, so the timeline undoes links as it does digits. */
import type { Numeral } from '../../digits/digits.ts';

export const FIELD = { state: 0, value: 1, forward: 2, back: 3 } as const;
export const NODE_CELLS = 4;
export const STATE = { unknown: 0, live: 1, freed: 2 } as const;
/** A link is a node's number, or one of these. */
export const LINK = { null: -1, unset: -2, noField: -3 } as const;

export function fieldOf(heap: Numeral, node: number, field: keyof typeof FIELD): number {
  return heap.digitAt(node * NODE_CELLS + FIELD[field]);
}

export function nodesIn(heap: Numeral, isWanted: (node: number) => boolean): number[] {
  const nodes: number[] = [];
  for (let node = 0; node < heap.length / NODE_CELLS; node++) if (isWanted(node)) nodes.push(node);
  return nodes;
}

/**
 * Puts nodes in rows, each from its head, in the order of their oldest nodes. Links that both ends agree on count
 * first, then forward ones, then those that lead back. A ring is cut at its weakest link, or before its oldest node.
 */
export function chainsOf(heap: Numeral, nodes: number[]): number[][] {
  const all = new Set(nodes);
  const after = new Map<number, number>();
  const before = new Map<number, { node: number; doubt: number }>();
  const join = (left: number, right: number, doubt: number): void => {
    if (left === right || !all.has(left) || !all.has(right) || after.has(left) || before.has(right)) return;
    after.set(left, right);
    before.set(right, { node: left, doubt });
  };
  const next = (node: number): number => fieldOf(heap, node, 'forward');
  for (const node of nodes)
    if (next(node) >= 0 && fieldOf(heap, next(node), 'back') === node) join(node, next(node), 0);
  for (const node of nodes) join(node, next(node), 1);
  for (const node of nodes) join(fieldOf(heap, node, 'back'), node, 2);

  const chains: number[][] = [];
  for (const oldest of nodes) {
    if (!all.has(oldest)) continue;
    let [head, weakest] = [oldest, oldest];
    for (let edge; (edge = before.get(head));) {
      if (edge.doubt > before.get(weakest)!.doubt) weakest = head;
      head = edge.node === oldest ? weakest : edge.node;
      if (edge.node === oldest) break;
    }
    const chain: number[] = [];
    for (let node: number | undefined = head; node !== undefined && all.delete(node); node = after.get(node))
      chain.push(node);
    chains.push(chain);
  }
  return chains;
}
