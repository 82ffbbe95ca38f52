import type { Marker } from '../step.ts';
import { arrayIn, cellIn, type Scope } from './scope.ts';
import { isName, sumOf, type Subscripts } from './subscripts.ts';

const LONGEST_INDEX = 10;

/**
 * A variable stands on the arrays that it indexes until its loop ends or it starts again. A longer index, such as `i+j`,
 * is shown only on the line that uses it. `touched` gives the cells that the line read or wrote.
 */
export function markersAt(
  line: number,
  scope: Scope,
  subscripts: Subscripts,
  levelOf: (array: number | undefined) => number,
  touched: [level: number, index: number][],
): Marker[] {
  const { indexes } = scope.call;
  const markers: Marker[] = [];
  for (const [name, { loop }] of indexes)
    if (loop && (line < loop.first || line > loop.last)) indexes.delete(name);
  const loop = subscripts.loopAt(line);
  for (const [name, before] of scope.changed) {
    const now = scope.variables.get(name);
    if (typeof now !== 'number') continue;
    const indexed = loop?.subscripts.filter(({ index }) => index === name).map(({ array }) => array);
    if (indexed) indexes.set(name, { arrays: new Set(indexed), loop });
    else if (typeof before !== 'number' || Math.abs(now - before) !== 1) indexes.delete(name);
  }
  const own = subscripts.on(line);
  for (const { array, index } of own) {
    const level = levelOf(scope.arrayNamed(array));
    const cells = touched.filter(([each]) => each === level).map(([, at]) => at);
    if (cells.length === 0) continue;
    if (isName(index)) {
      if (!indexes.has(index)) indexes.set(index, { arrays: new Set() });
      indexes.get(index)!.arrays.add(array);
    } else if (
      index.length <= LONGEST_INDEX &&
      !markers.some(([each, text]) => each === level && text === index)
    ) {
      const isAlone =
        new Set(cells).size === 1 && own.every((other) => other.array !== array || other.index === index);
      const at = sumOf(index, (name) => scope.find(name)) ?? (isAlone ? cells[0] : -1);
      if (cells.includes(at)) markers.push([level, index, at]);
    }
  }
  for (const [name, { arrays }] of indexes) {
    const at = scope.find(name);
    if (typeof at !== 'number' || !Number.isInteger(at)) continue;
    const levels = new Set([...arrays].map((array) => levelOf(scope.arrayNamed(array))));
    for (const level of levels) if (level >= 0) markers.push([level, name, at]);
  }
  for (const [name, value] of scope.variables) {
    const level = scope.isWalking(name, value) ? levelOf(arrayIn(value)) : -1;
    if (level >= 0) markers.push([level, name, cellIn(value)]);
  }
  return markers;
}
