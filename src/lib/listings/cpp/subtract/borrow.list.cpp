#ifndef SUBTRACT_BORROW_LIST_CPP
#define SUBTRACT_BORROW_LIST_CPP
#include "list.h"

// b is at most a.
List subtract(const List& a, const List& b) {
  List difference;
  Node *p = a.tail, *q = b.tail;
  int borrow = 0;  // @start
  for (int i = 0; i < a.length; i++) {
    int x = p->digit, y = q ? q->digit : 0;
    int t = x - y - borrow;  // @short
    int digit = t < 0 ? t + BASE : t;
    difference.pushHead(digit);  // @column
    borrow = t < 0 ? 1 : 0;  // @borrow
    p = p->prev;
    if (q) q = q->prev;
  }
  trim(difference);  // @trim
  return difference;  // @return
}
#endif
