#ifndef LIST_DIVISION_H
#define LIST_DIVISION_H
#include "list.h"

struct Division {
  List quotient, remainder;
  int zeros;  // how many were put after a
};

void bringDown(List& rest, int x) {
  rest.pushTail(x);
  trim(rest);
}

// Any order will do for a map of remainders.
bool operator<(const List& a, const List& b) {
  Node *p = a.tail, *q = b.tail;
  while (p && q && p->digit == q->digit)
    p = p->prev, q = q->prev;
  return q && (!p || p->digit < q->digit);
}

void copyPeriod(List& quotient, int period,
                int count) {
  Node* p = quotient.tail;
  while (--period > 0) p = p->prev;
  for (; count > 0; count--, p = p->next)
    quotient.pushTail(p->digit);
}
#endif
