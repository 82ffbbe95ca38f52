import type { Tree } from './alphabet.ts';
import { CONTEXTS, Contexts, SETTINGS } from './contexts.ts';
import { FIRST_OPINIONS, NEXT_HISTORY } from './histories.ts';
import { CERTAIN, chanceOf } from './odds.ts';
import { Repeats } from './repeats.ts';

/** Given the chance of turn 1 at a fork, gives the turn. The packer knows it; the unpacker reads it. */
export type Turn = (chance: number, fork: number) => number;

/** A hash's top 22 bits pick a slot. */
const SLOTS = 1 << 22;
const INPUTS = CONTEXTS + 1;
const FIRST_WEIGHT = 0.08;
const WEIGHT_RATE = 0.0035;
const OPINION_RATE = 0.025;
/** Learning from a smaller error than this takes time and gains little. */
const SLIGHT = 0.03;

/**
 * Context mixing. At each fork of the tree, every context recalls what happened there before, and gives an
 * opinion in log-odds. Their weighted sum is the prediction, and opinions and weights both learn from its
 * error. Packer and unpacker run this same code, so they agree on every chance.
 *
 * Returns a function that codes the next symbol.
 */
export function modelOf(
  { symbols, branches, middles, places }: Tree,
  count: number,
  turnAt: Turn,
): () => number {
  const contexts = new Contexts(symbols);
  const repeats = new Repeats(count);
  /** A history in the low byte. The high one tells apart contexts that share the slot. */
  const memory = new Uint16Array(SLOTS);
  /** A page of 256 for each input, and a set of pages for each thing that a repeat can foretell. */
  const opinions = new Float64Array(3 * INPUTS * 256);
  const weights = new Float64Array((2 * SETTINGS + symbols.length) * INPUTS).fill(FIRST_WEIGHT);
  const sources = new Int32Array(INPUTS);
  const { hashes } = contexts;
  for (let page = 0; page < 3 * INPUTS; page++)
    if (page % INPUTS < CONTEXTS) opinions.set(FIRST_OPINIONS, 256 * page);

  /** `foretold` is the turn that the repeat takes, or −1. */
  function codeTurn(fork: number, foretold: number): number {
    const place = places[fork];
    const pages = (foretold + 1) * INPUTS;
    const bySetting = (2 * contexts.setting + (fork === 1 ? 1 : 0)) * INPUTS;
    const byFork = (2 * SETTINGS + fork) * INPUTS;

    for (let i = 0; i < CONTEXTS; i++) {
      const stored = memory[(hashes[i] >> 8) ^ place];
      // All ones if the slot is this context's own. A branch here would be mispredicted half the time.
      const own = (((stored >> 8) ^ (hashes[i] & 255)) - 1) >> 31;
      sources[i] = 256 * (pages + i) + (stored & own & 255);
    }
    sources[CONTEXTS] = 256 * (pages + CONTEXTS) + repeats.length;
    let sum = 0;
    for (let i = 0; i < INPUTS; i++)
      sum += (weights[bySetting + i] + weights[byFork + i]) * opinions[sources[i]];

    const chance = chanceOf(sum);
    const turn = turnAt(chance, fork);
    const error = turn - chance / CERTAIN;

    if (Math.abs(error) > SLIGHT) {
      for (let i = 0; i < INPUTS; i++) {
        const change = WEIGHT_RATE * error * opinions[sources[i]];
        weights[bySetting + i] += change;
        weights[byFork + i] += change;
        opinions[sources[i]] += OPINION_RATE * error;
      }
    }
    for (let i = 0; i < CONTEXTS; i++)
      memory[(hashes[i] >> 8) ^ place] = (hashes[i] << 8) | NEXT_HISTORY[2 * (sources[i] & 255) + turn];
    return turn;
  }

  return () => {
    const { expected, length } = repeats;
    let onCourse = length > 0;
    let fork = 1;
    while (fork > 0) {
      const foretold = !onCourse ? -1 : expected >= middles[fork] ? 1 : 0;
      const turn = codeTurn(fork, foretold);
      onCourse = turn === foretold;
      fork = branches[2 * fork + turn];
    }
    contexts.read(~fork);
    repeats.read(~fork);
    return ~fork;
  };
}
