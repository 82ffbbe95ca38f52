import type { Practice } from './lesson.ts';

export type Drawn = Record<string, number>;

/** Fresh numbers for a practice: never all the same as `last`, if the ranges leave any choice. */
export function draw(ranges: Practice['ranges'], last?: Drawn, random = Math.random): Drawn {
  const entries = Object.entries(ranges);
  const hasChoice = entries.some(([, [least, most]]) => least < most);
  for (;;) {
    const drawn = Object.fromEntries(
      entries.map(([name, [least, most]]) => [name, least + Math.floor(random() * (most - least + 1))]),
    );
    if (!hasChoice || entries.some(([name]) => drawn[name] !== last?.[name])) return drawn;
  }
}

export function filledIn(q: string, drawn: Drawn): string {
  return q.replace(/\b[a-z]\b/g, (name) => (name in drawn ? `(${drawn[name]})` : name));
}
