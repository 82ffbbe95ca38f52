#include "list.h"

// sum starts as a copy of a.
List addInTwoPasses(List sum, const List& b) {  // @start
  Node *p = sum.tail, *q = b.tail;
  for (int i = 0; i < b.length; i++) {
    if (!p) sum.pushHead(0), p = sum.head;
    int x = p->digit, y = q->digit;
    p->digit = x + y;  // @column
    p = p->prev;
    q = q->prev;
  }
  for (p = sum.tail; p; p = p->prev) {  // @second-pass
    int t = p->digit;
    if (t < BASE) continue;  // @keep
    if (!p->prev) sum.pushHead(0);
    int next = p->prev->digit + 1;
    p->digit = t - BASE;  // @carry
    p->prev->digit = next;  // @carry
  }
  return sum;  // @return
}
