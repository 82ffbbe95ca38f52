/** What a line did to an array, as against what its trace merely brought into sight. */
import type { TracedArray, TracedLine } from '../../program.ts';
import type { Fact } from '../step.ts';
import type { KeptArray } from './arrays.ts';

/** The used part of a fixed array grows over zeros that nothing wrote: one that is read, or those below a subscript. */
export function trueWrites(
  { id, writes }: TracedArray,
  array: KeptArray,
  line: TracedLine,
  isIndexed: boolean,
): TracedArray['writes'] {
  const top = writes.reduce((most, [index]) => Math.max(most, index), 0);
  const isRead = (index: number): boolean =>
    line.reads?.some(([each, at]) => each === id && at === index) ?? false;
  return writes.filter(
    ([index, value]) =>
      value !== null &&
      (value !== 0 || index < array.length || !isIndexed || (index === top && !isRead(index))),
  );
}

/** `was` is the array's length before the line, and what its first written cell held if the line also read that. */
export function arrayFact(
  level: number,
  array: KeptArray,
  writes: TracedArray['writes'],
  was: { length: number; cell?: number },
): Fact | undefined {
  if (writes.length > 1 || (writes.length === 1 && was.length === 0 && array.isText))
    return { kind: 'holds', level };
  if (writes.length === 1) return { kind: 'cell', level, index: writes[0][0], before: was.cell };
  return array.length < was.length ? { kind: 'shrunk', level, length: array.length } : undefined;
}
