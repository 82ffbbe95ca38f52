#include "list.h"

// b is at most a.
List subtractEqually(const List& a, const List& b) {
  List difference;
  Node *p = a.tail, *q = b.tail;
  int borrow = 0;  // @start
  for (int i = 0; i < a.length; i++) {
    int x = p->digit, y = q ? q->digit : 0;
    int below = y + borrow;
    borrow = x < below ? 1 : 0;  // @borrow
    int above = x + borrow * BASE;
    difference.pushHead(above - below);  // @column
    p = p->prev;
    if (q) q = q->prev;
  }
  trim(difference);  // @trim
  return difference;  // @return
}
