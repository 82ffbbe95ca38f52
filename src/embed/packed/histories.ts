import { logOddsOf } from './odds.ts';

/** What happened at one fork in one context, in a byte: counts of each turn, and which came last. */
type History = [zeros: number, ones: number, last: number];

/** The most that the greater count may be, for each value of the lesser. It keeps histories under 256. */
const CAPS = [30, 20, 9, 6, 5, 4];

const histories: History[] = [[0, 0, 0]];
const numbers = new Map<string, number>();

/** At `2 * history + turn`. History 0 is the empty one. */
export const NEXT_HISTORY = new Uint8Array(512);

for (let history = 0; history < histories.length; history++) {
  for (const turn of [0, 1]) {
    const next = after(histories[history], turn);
    if (!numbers.has(`${next}`)) numbers.set(`${next}`, histories.push(next) - 1);
    NEXT_HISTORY[2 * history + turn] = numbers.get(`${next}`)!;
  }
}

/** What each history is taken to say about the next turn, until experience says better. */
export const FIRST_OPINIONS = histories.map(([zeros, ones]) => 1.6 * logOddsOf(ones + 0.4, zeros + 0.4));

function after([zeros, ones]: History, turn: number): History {
  const next: History = [zeros, ones, turn];
  next[turn]++;
  // A surprise suggests that things have changed, so the other count fades.
  if (next[1 - turn] > 2) next[1 - turn] = Math.floor(0.25 * next[1 - turn] + 1.4);
  const [lesser, greater] = next[0] > next[1] ? [1, 0] : [0, 1];
  while (next[greater] > CAPS[Math.min(next[lesser], CAPS.length - 1)]) next[greater]--;
  return next;
}
