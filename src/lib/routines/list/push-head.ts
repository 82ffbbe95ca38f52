import type { DigitNode, ListDigits } from '../../digits/list.ts';
import type { Routine } from '../routine.ts';
import type { PushStep } from './step.ts';

/**
 * Gives a list a new top digit.
 *
 * No other node moves, so the cost is the same however long the list is. The order matters: `head` is
 * changed last, because until then it is the only way to the old top node.
 */
export function* pushHead(list: ListDigits, digit: number, name: string): Routine<void, PushStep> {
  const p: DigitNode = { digit, prev: null, next: null };
  yield { kind: 'make', name, digit, list };
  p.next = list.head;
  yield { kind: 'point', name, digit };
  if (list.head) {
    list.head.prev = p;
    yield { kind: 'point-back', name, digit };
  } else {
    list.tail = p;
    yield { kind: 'alone', name, digit };
  }
  list.head = p;
  yield { kind: 'join', name, digit };
  list.length++;
}
