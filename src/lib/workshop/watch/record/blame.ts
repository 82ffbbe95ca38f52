/** Follows a wrong answer back to the cell that it was printed from. */
import { chainsOf, fieldOf, nodesIn } from '../heap.ts';
import type { Blame } from '../step.ts';
import type { KeptArray } from './arrays.ts';
import type { Nodes } from './nodes.ts';

/** An array or a list, as the run left it. */
interface Store {
  name?: string;
  isText: boolean;
  cells: number[];
  writtenAt: number[];
  printed?: Set<number>;
}

/** A store read in one direction, with the cell that each character came from. */
interface Spelling {
  store: Store;
  text: string;
  owners: number[];
}

const NUMBER = /-?\d+(\.\d+)?/g;
const MOST_MATCHES = 200;
const MOST_STORES = 24;

/** Where an answer may lie, latest first. */
export function storesOf({ heap, writtenAt }: Nodes, arrays: Iterable<KeptArray>): Store[] {
  const lists = chainsOf(
    heap,
    nodesIn(heap, () => true),
  )
    .slice(-MOST_STORES)
    .map((chain) => ({
      isText: false,
      cells: chain.map((node) => fieldOf(heap, node, 'value')),
      writtenAt: chain.map((node) => writtenAt[node]),
    }));
  return [...lists.reverse(), ...[...arrays].sort((a, b) => b.usedAt - a.usedAt).slice(0, MOST_STORES)];
}

/** `printedAt` gives the step that printed a character of the output. */
export function blameOf(
  run: { input: string; output: string; wanted: string },
  stores: Store[],
  printedAt: (offset: number) => number | undefined,
): Blame | 'right' {
  const wanted = run.wanted.match(NUMBER) ?? [];
  // Numbers in a prompt come before the answer.
  const printed = [...run.output.matchAll(NUMBER)].slice(-wanted.length);
  const at = wanted.findIndex((word, index) => word !== printed[index]?.[0]);
  if (at < 0) return 'right';
  if (!printed[at]) return { kind: 'missing' };
  const [want, got] = [wanted[at], printed[at][0]].map((word) => word.replace(/\D/g, ''));
  const byPrinting: Blame = {
    kind: 'printed',
    step: printedAt(printed[at].index),
    got: printed[at][0],
    wanted: wanted[at],
  };
  if (want === got) return byPrinting;
  const spellings = stores.flatMap(spellingsOf);
  const found = sourceOf(got, spellings, run.input.match(/\d+/g)?.includes(got) ?? false);
  const isShort = got.length < want.length && surplusOf(want, got) !== undefined;
  if (!found) return isShort ? { kind: 'missing', step: byPrinting.step } : byPrinting;
  const { store, owners, start } = found;
  const blame = (kind: Blame['kind'], index: number, more?: Partial<Blame>): Blame => ({
    kind,
    step: store.writtenAt[index],
    name: store.name,
    index,
    ...more,
  });
  if (isShort) {
    const lost = surplusOf(want, got)![0];
    const whole = spellings.find((each) => each.store === store && each.text.includes(want));
    const index = whole?.owners[whole.text.indexOf(want) + lost];
    // A zero that has been there since the array was made was never worked out.
    const madeAt = store.writtenAt.reduce((first, step) => Math.min(first, step), Infinity);
    const step = index === undefined ? undefined : store.writtenAt[index];
    const isWritten = index !== undefined && step !== undefined && (step > madeAt || want[lost] !== '0');
    return isWritten
      ? blame('unprinted', index, { wanted: want[lost] })
      : { kind: 'unwritten', name: store.name, wanted: want[lost] };
  }
  const extra = surplusOf(got, want)?.[0];
  if (extra !== undefined) return blame('extra', owners[start + extra], { got: got[extra] });
  // Of several wrong digits, the one that was written first is nearest to the cause.
  const shift = want.length - got.length;
  const stepOf = (place: number): number => store.writtenAt[owners[start + place]] ?? Infinity;
  const wrong = Array.from(got, (_, place) => place).filter((place) => got[place] !== want[place + shift]);
  const place = wrong.reduce((a, b) => (stepOf(b) <= stepOf(a) ? b : a));
  const digit = want[place + shift];
  return blame(digit ? 'wrong' : 'extra', owners[start + place], { got: got[place], wanted: digit });
}

/** The places of `long` that leave `short` when they are taken out, if any do. */
function surplusOf(long: string, short: string): number[] | undefined {
  const surplus: number[] = [];
  let left = short.length;
  for (let place = long.length - 1; place >= 0; place--) {
    if (long[place] === short[left - 1]) left--;
    else surplus.push(place);
  }
  return left === 0 ? surplus.reverse() : undefined;
}

/** Both ways round, and wide cells with and without their zeros. */
function spellingsOf(store: Store): Spelling[] {
  const words = Array.from(store.cells, (cell) => {
    if (store.isText && cell > 9) return cell === 46 ? '' : String.fromCharCode(cell);
    return String(cell);
  });
  const widest = words.reduce((most, word) => (word === 'NaN' ? most : Math.max(most, word.length)), 1);
  const forward = words.map((_, index) => index);
  return [...new Set([0, widest > 1 ? widest : 0])].flatMap((width) =>
    [[...forward].reverse(), forward].map((order) => {
      const padded = order.map((index) => words[index].padStart(width, '0'));
      return {
        store,
        text: padded.join(''),
        owners: padded.flatMap((word, at) => Array.from(word, () => order[at])),
      };
    }),
  );
}

/** A few digits turn up anywhere by chance, so they must have been read as they were printed, or be all that a store holds. */
function sourceOf(
  digits: string,
  spellings: Spelling[],
  isInput: boolean,
): (Spelling & { start: number }) | undefined {
  let [best, bestScore]: [(Spelling & { start: number }) | undefined, number] = [undefined, 1];
  for (const spelling of spellings) {
    const { store, text, owners } = spelling;
    let start = text.indexOf(digits);
    for (
      let tried = 0;
      start >= 0 && tried < MOST_MATCHES;
      tried++, start = text.indexOf(digits, start + 1)
    ) {
      const cells = owners.slice(start, start + digits.length);
      const wasRead = cells.every((index) => store.printed?.has(index));
      const isAll = !isInput && !/[1-9]/.test(text.slice(0, start) + text.slice(start + digits.length));
      const isWritten = cells.some((index) => store.writtenAt[index] !== undefined);
      const score = isWritten
        ? (wasRead ? (store.isText ? 2 : 4) : 0) + (isAll ? 2 : 0) + (store.isText ? 0 : 1)
        : 0;
      if (score > bestScore) [best, bestScore] = [{ ...spelling, start }, score];
    }
  }
  return best;
}
