import assert from 'node:assert/strict';
import { Fault } from '../../../src/lib/common/fault.ts';
import { choiceOf, DEFAULT_BASE } from '../../../src/lib/common/options.ts';
import { Digits, type Numeral } from '../../../src/lib/digits/digits.ts';
import { isFigure, isNumeral } from '../../../src/lib/digits/figure.ts';
import { ListDigits } from '../../../src/lib/digits/list.ts';
import { calculate } from '../../../src/lib/expression/calculate.ts';
import { teachingMachine, type Task } from '../../../src/lib/expression/prepare.ts';
import { narrate } from '../../../src/lib/language/narration/index.ts';
import { textOf } from '../../../src/lib/language/speaker.ts';
import { speakerOf } from '../../../src/lib/language/speakers.ts';
import { Driver, type Frame } from '../../../src/lib/trace/driver.ts';
import type { Scene } from '../../../src/lib/trace/moment.ts';
import { carriesOwed } from './carries.ts';

export function cellsIn(number: Numeral) {
  if (number instanceof Digits) return number.cells();
  return Array.from({ length: number.length }, (_, place) => number.digitAt(place));
}

export function sentenceOf(scene: Scene) {
  return textOf(narrate(scene, speakerOf(choiceOf(scene.options, 'lang'))));
}

/** All that a step holds and shows, with the digits that its numbers have now. */
export function snapshot({ step, frame, shown }: Scene) {
  return JSON.stringify([frame.routine, frame.depth, step, shown], (_, value) =>
    isNumeral(value) ? cellsIn(value).join(' ') : value,
  );
}

/** Steps through a task with nothing recorded, checking links and carries on the way. A fault ends the list. */
export function liveRun(task: Task) {
  const driver = new Driver('calculate', calculate(teachingMachine(task), task.reading));
  const seen: { snapshot: string; sentence: string }[] = [];
  const owed = new Map<Frame, number>();
  try {
    for (let step = driver.next(); step; step = driver.next()) {
      const { frame } = driver;
      const scene = { step, frame, shown: frame.shown, options: task.options };
      if (task.options.layout === 'list') Object.values(frame.shown).flat().forEach(checkLinks);
      if (!owed.has(frame)) owed.set(frame, carriesOwed(scene, task.options.base ?? DEFAULT_BASE));
      if (step.kind === 'carry') {
        owed.set(frame, owed.get(frame)! - 1);
        assert.notEqual((step as { carry?: number }).carry, 0, `${frame.routine} yields a carry of 0`);
      }
      seen.push({ snapshot: snapshot(scene), sentence: sentenceOf(scene) });
    }
  } catch (error) {
    if (error instanceof Fault) return seen;
    throw error;
  }
  for (const [{ routine }, left] of owed) assert(!left, `${routine} yields ${left} carries too few`);
  return seen;
}

export function checkLinks(number: unknown) {
  if (isFigure(number)) [number.digits, number.denominator].forEach(checkLinks);
  if (!(number instanceof ListDigits)) return;
  let [count, last] = [0, null as ListDigits['head']];
  for (let node = number.head; node && count <= number.length; last = node, node = node.next, count++) {
    assert(node.prev === last, 'a node does not point back to the one before it');
  }
  assert(last === number.tail, 'the tail is not the last node');
  assert(count === number.length, 'a list’s length is not its number of nodes');
}
