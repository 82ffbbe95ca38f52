import type { DigitNode, ListDigits } from '../../digits/list.ts';
import type { Routine } from '../routine.ts';
import type { PushStep } from './step.ts';

/**
 * Gives a list a new last digit, and so moves every other digit up a place.
 *
 * A reversed array would have to shift all its cells for this. A list sets three pointers, just as at its head.
 */
export function* pushTail(list: ListDigits, digit: number, name: string): Routine<void, PushStep> {
  const p: DigitNode = { digit, prev: null, next: null };
  yield { kind: 'make', name, digit, list };
  p.prev = list.tail;
  yield { kind: 'point', name, digit };
  if (list.tail) {
    list.tail.next = p;
    yield { kind: 'point-back', name, digit };
  } else {
    list.head = p;
    yield { kind: 'alone', name, digit };
  }
  list.tail = p;
  yield { kind: 'join', name, digit };
  list.length++;
}
