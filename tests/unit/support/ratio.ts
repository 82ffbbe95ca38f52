import type { Choice } from '../../../src/lib/common/options.ts';

/** An exact fraction in BigInt, with d > 0: the oracle that the engine is held to. */
export type Ratio = { n: bigint; d: bigint };

export const abs = (n: bigint) => (n < 0n ? -n : n);
export const gcd = (a: bigint, b: bigint): bigint => (b ? gcd(b, a % b) : abs(a));
export const ratio = (n: bigint, d = 1n): Ratio => (d < 0n ? { n: -n, d: -d } : { n, d });
export const negated = (a: Ratio) => ratio(-a.n, a.d);
export const plus = (a: Ratio, b: Ratio) => ratio(a.n * b.d + b.n * a.d, a.d * b.d);
export const minus = (a: Ratio, b: Ratio) => plus(a, negated(b));
export const times = (a: Ratio, b: Ratio) => ratio(a.n * b.n, a.d * b.d);
export const over = (a: Ratio, b: Ratio) => ratio(a.n * b.d, a.d * b.n);
export const div = (a: Ratio, b: Ratio) => ratio((a.n * b.d) / (a.d * b.n));
export const mod = (a: Ratio, b: Ratio) => minus(a, times(div(a, b), b));
export const order = (a: Ratio, b: Ratio) => Math.sign(Number(a.n * b.d - b.n * a.d));
export const isWhole = (a: Ratio) => a.n % a.d === 0n;
export const tenTo = (k: number) => (k < 0 ? ratio(1n, 10n ** BigInt(-k)) : ratio(10n ** BigInt(k)));

/** The value of cells, units first. */
export function valueOfCells(cells: number[], base: number) {
  return cells.reduceRight((sum, digit) => sum * BigInt(base) + BigInt(digit), 0n);
}

/** Reads plain form, such as -12.5 or 1.5e-3. */
export function parse(text: string) {
  const [mantissa, exponent = 0] = text.split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return times(ratio(BigInt(whole + fraction)), tenTo(Number(exponent) - fraction.length));
}

/** Plain form with no trailing zeros, for a number that ends. */
export function print(x: Ratio) {
  let places = 0;
  while (!isWhole(times(x, tenTo(places)))) places++;
  const digits = String(abs((x.n * 10n ** BigInt(places)) / x.d)).padStart(places + 1, '0');
  return (x.n < 0n ? '-' : '') + (places ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits);
}

export function rounded(x: Ratio, places: number, rounding: Choice<'rounding'>) {
  const { n, d } = times(x, tenTo(places));
  const [kept, twice] = [n / d, 2n * abs(n % d)];
  const away = {
    'half-up': twice >= d,
    'half-down': twice > d,
    'half-even': twice > d || (twice === d && kept % 2n !== 0n),
    up: true,
    down: false,
    ceiling: n > 0n,
    floor: n < 0n,
  }[rounding];
  return times(ratio(twice && away ? kept + (n < 0n ? -1n : 1n) : kept), tenTo(-places));
}

/** The k-th root of n ≥ 0, rounded down. */
export function wholeRoot(n: bigint, k: bigint) {
  if (n === 0n) return n;
  let x = 1n << (BigInt(n.toString(2).length) / k + 1n);
  for (;;) {
    const next = ((k - 1n) * x + n / x ** (k - 1n)) / k;
    if (next >= x) return x;
    x = next;
  }
}
