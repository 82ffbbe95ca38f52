import type { Role } from '../../language/speaker.ts';
import type { Moment } from '../../trace/moment.ts';
import { chainsOf, fieldOf, NODE_CELLS, nodesIn, STATE } from './heap.ts';
import { ROLES, viewOf } from './step.ts';

export interface List {
  nodes: number[];
  /** The variable that holds it, if one does. */
  name?: string;
  role: Role;
}

export interface Lists {
  lists: List[];
  /** How many more there are, which are not in use. */
  hidden: number;
  pointers: [name: string, link: number][];
  /** The cells of the heap that this step changed. */
  changed: Set<number>;
}

export const MOST_LISTS = 4;

/** The nodes that a step shows, in rows. A freed node stays for as long as something points at it. */
export function listsAt(moment: Moment): Lists {
  const { step, sight } = viewOf(moment);
  const { heap } = sight;
  const pointers = step.values.flatMap((value, at): Lists['pointers'] =>
    typeof value === 'object' && value ? [[sight.names[at], value.link]] : [],
  );
  const changed = new Set(
    moment
      .changes()
      .filter(({ register }) => register === heap)
      .map(({ place }) => place),
  );
  const busy = new Set([...changed].map((place) => Math.floor(place / NODE_CELLS)));
  // The heap's first changes come before it is on show.
  for (const fact of step.facts) if ('node' in fact) busy.add(fact.node);
  const isLive = (node: number): boolean => fieldOf(heap, node, 'state') === STATE.live;
  const held = new Set(pointers.map(([, link]) => link));
  const reached = new Set([...busy, ...held]);
  for (const node of nodesIn(heap, isLive))
    reached.add(fieldOf(heap, node, 'forward')).add(fieldOf(heap, node, 'back'));
  const isShown = (node: number): boolean =>
    isLive(node) || (reached.has(node) && fieldOf(heap, node, 'state') === STATE.freed);
  const chains = chainsOf(heap, nodesIn(heap, isShown));
  const holders = [...sight.holders, ...pointers];
  const outer = new Set(holders.map(([, link]) => link));
  const need = (chain: number[]): number =>
    [busy, held, outer].reduce((sum, set) => 2 * sum + Number(chain.some((node) => set.has(node))), 0);
  const kept = new Set(
    chains
      .map((chain) => ({ chain, need: need(chain) }))
      .sort((a, b) => b.need - a.need)
      .slice(0, MOST_LISTS)
      .map(({ chain }) => chain),
  );
  const taken = new Set<string | undefined>();
  const lists = chains
    .filter((chain) => kept.has(chain))
    .map((nodes, level) => {
      const name = namesOf(nodes, holders).find((each) => !taken.has(each));
      taken.add(name);
      return { nodes, name, role: ROLES[level] };
    });
  return { lists, hidden: chains.length - lists.length, pointers, changed };
}

/** What a list may be called, best first: an object with a pointer into it, then a pointer to one of its ends. */
function namesOf(nodes: number[], holders: Lists['pointers']): string[] {
  const inside = holders.filter(([, link]) => nodes.includes(link));
  const owners = inside
    .filter(([name]) => name.includes('.'))
    .map(([name]) => name.slice(0, name.lastIndexOf('.')));
  const ends = inside.filter(
    ([name, link]) => !name.includes('.') && (link === nodes[0] || link === nodes.at(-1)),
  );
  return [...owners, ...ends.map(([name]) => name)];
}
