/**
 * Chances and log-odds. `Math.exp` and `Math.log` may round differently from one browser to the next, and one
 * such difference would garble all that follows. So these use only the four operations, which may not.
 */

/** The chance of a certainty. No prediction quite reaches it, or 0. */
export const CERTAIN = 1 << 16;
const REACH = 2048;
const STEPS_PER_UNIT = 200;
/** e to the power of one step. */
const GROWTH = 1.005012520859401;

const CHANCES = new Int32Array(2 * REACH + 1);
for (let step = 0, odds = 1; step <= REACH; step++, odds *= GROWTH) {
  CHANCES[REACH + step] = (CERTAIN * odds) / (1 + odds);
  CHANCES[REACH - step] = CERTAIN - CHANCES[REACH + step];
}

export function chanceOf(logOdds: number): number {
  const step = (logOdds * STEPS_PER_UNIT + REACH + 0.5) | 0;
  return CHANCES[step < 0 ? 0 : step > 2 * REACH ? 2 * REACH : step];
}

export function logOddsOf(ones: number, zeros: number): number {
  const step = CHANCES.findIndex((chance) => chance >= (CERTAIN * ones) / (ones + zeros));
  return (step - REACH) / STEPS_PER_UNIT;
}
