#include "list.h"

// b is at most a.
List subtractInTwoPasses(const List& a,
                         const List& b) {
  List difference = a;  // @start
  Node *p = difference.tail, *q = b.tail;
  for (int i = 0; i < b.length; i++) {
    int x = p->digit, y = q->digit;
    p->digit = x - y;  // @column
    p = p->prev;
    q = q->prev;
  }
  for (p = difference.tail; p; p = p->prev) {  // @second-pass
    int t = p->digit;
    if (t >= 0) continue;  // @keep
    int next = p->prev->digit - 1;
    p->digit = t + BASE;  // @borrow
    p->prev->digit = next;  // @borrow
  }
  trim(difference);  // @trim
  return difference;  // @return
}
