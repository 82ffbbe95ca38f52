#include "list.h"

// b is at most a, which is a copy to mark up.
List subtractRipple(List a, const List& b) {
  List difference;  // @start
  Node *p = a.tail, *q = b.tail;
  for (int i = 0; i < a.length; i++) {
    int y = q ? q->digit : 0;
    if (p->digit < y) {  // @short
      int j = i;
      do {
        p = p->prev;
        j++;
      } while (p->digit == 0);
      for (; j > i; j--) {
        int lent = p->digit - 1;
        int received = p->next->digit + BASE;
        p->digit = lent;  // @borrow
        p->next->digit = received;  // @borrow
        p = p->next;
      }
    }
    int x = p->digit;
    difference.pushHead(x - y);  // @column
    p = p->prev;
    if (q) q = q->prev;
  }
  trim(difference);  // @trim
  return difference;  // @return
}
