#ifndef ADD_CARRY_LIST_CPP
#define ADD_CARRY_LIST_CPP
#include "list.h"

List add(const List& a, const List& b) {
  List sum;
  Node *p = a.tail, *q = b.tail;
  int carry = 0;  // @start
  int n = max(a.length, b.length);
  for (int i = 0; i < n; i++) {
    int x = p ? p->digit : 0;
    int y = q ? q->digit : 0;
    int t = x + y + carry;
    sum.pushHead(t % BASE);  // @column
    carry = t / BASE;  // @carry
    if (p) p = p->prev;
    if (q) q = q->prev;
  }
  if (carry) sum.pushHead(carry);  // @last-carry
  return sum;  // @return
}
#endif
