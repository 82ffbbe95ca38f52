/** A length and what it cost, both above zero. */
export type Sample = [length: number, cost: number];

/** Short numbers mostly measure the cost of starting, so only the longest few are fitted. */
const FITTED = 4;

/** The p for which cost grows as length^p: the least-squares slope on log axes. */
export function slopeOf(samples: Sample[]): number | undefined {
  const logs = samples.slice(-FITTED).map(([length, cost]) => [Math.log(length), Math.log(cost)]);
  if (logs.length < 3 || !logs.flat().every(Number.isFinite)) return undefined;
  const mean = (of: (log: number[]) => number): number =>
    logs.reduce((sum, log) => sum + of(log), 0) / logs.length;
  const middle = mean(([x]) => x);
  return mean(([x, y]) => (x - middle) * y) / mean(([x]) => (x - middle) ** 2);
}

/** `never` gives the longest length compared, and `always` the shortest. */
export interface Crossover {
  kind: 'at' | 'never' | 'always';
  length: number;
}

/** Where the challenger becomes the cheaper for good, among the lengths that both were run at. */
export function crossover(challenger: Sample[], holder: Sample[]): Crossover | undefined {
  const held = new Map(holder);
  const leads = challenger
    .filter(([length]) => held.has(length))
    .map(([length, cost]) => ({ length, lead: Math.log(held.get(length)! / cost) }));
  if (leads.length === 0) return undefined;
  const last = leads.map(({ lead }) => lead > 0).lastIndexOf(false);
  if (last < 0) return { kind: 'always', length: leads[0].length };
  const [behind, ahead] = leads.slice(last);
  if (!ahead) return { kind: 'never', length: behind.length };
  const part = behind.lead / (behind.lead - ahead.lead);
  return { kind: 'at', length: behind.length * (ahead.length / behind.length) ** part };
}
