import type { Digits } from '../../digits/digits.ts';
import type { Machine } from '../../routines/machine.ts';

/** Well inside what a double holds exactly, so that sums of two such numbers are exact too. */
const EXACT = 2 ** 51;

/** Divisions may be skipped only if nobody is watching them, or has asked for them by name. */
export function usesLehmer(m: Machine): boolean {
  return !m.watched && !m.options.divide;
}

/**
 * Takes the pair a ≥ b through many of Euclid's divisions without doing them in full (Lehmer's method).
 *
 * The quotients are nearly always small, and the top digits alone settle a run of them. That run comes to
 * a ← Aa + Bb and b ← Ca + Db, which is one pass over the cells. It stops when a real division is needed.
 */
export function lehmerRound(m: Machine, a: Digits, b: Digits): [Digits, Digits] {
  if (b.length < 3) return [a, b];
  const { base } = m;
  const u = a.cells();
  const v = b.cells();
  while (v.length < u.length) v.push(0);
  for (;;) {
    const [A, B, C, D] = settledRun(u, v, base);
    if (B === 0) break;
    for (let i = 0, upper = 0, lower = 0; i < u.length; i++) {
      const x = A * u[i] + B * v[i] + upper;
      const y = C * u[i] + D * v[i] + lower;
      upper = Math.floor(x / base);
      lower = Math.floor(y / base);
      u[i] = (x - upper * base) | 0;
      v[i] = (y - lower * base) | 0;
    }
    while (u.at(-1) === 0) u.pop();
    v.length = u.length;
    m.progress(a.length - u.length, a.length);
  }
  while (v.length > 1 && v.at(-1) === 0) v.pop();
  return [m.unbounded.create(u), m.unbounded.create(v)];
}

/** A quotient is settled if it comes out the same from the least and the most that the top digits can stand for. */
function settledRun(u: number[], v: number[], base: number): number[] {
  let [x, y] = [0, 0];
  for (let i = u.length - 1; i >= 0 && (x + 1) * base < EXACT; i--)
    [x, y] = [x * base + u[i], y * base + v[i]];
  let [A, B, C, D] = [1, 0, 0, 1];
  while (y + C > 0 && y + D > 0) {
    const q = Math.floor((x + A) / (y + C));
    if (q !== Math.floor((x + B) / (y + D)) || Math.abs(B - q * D) * base > EXACT) break;
    [A, B, C, D, x, y] = [C, D, A - q * C, B - q * D, y, x - q * y];
  }
  return [A, B, C, D];
}
