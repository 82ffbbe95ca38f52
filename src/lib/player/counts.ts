import { Speaker } from '../language/speaker.ts';
import { COUNT_NAMES, type Counts } from '../trace/chunk.ts';
import type { Moment } from '../trace/moment.ts';

/** The work done so far, leaving out the kinds that this run has none of. */
export function countsText({ counts, options }: Moment, speaker: Speaker): string {
  const isShown = (name: keyof Counts): boolean =>
    name === 'allocations'
      ? options.layout === 'list'
      : name === 'reads' || name === 'writes' || counts[name] > 0;
  return COUNT_NAMES.filter(isShown)
    .map((name) => speaker.text(`count.${name}`, { count: counts[name] }))
    .join(' · ');
}
