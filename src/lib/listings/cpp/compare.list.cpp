#ifndef COMPARE_LIST_CPP
#define COMPARE_LIST_CPP
#include "list.h"

int compare(const List& a, const List& b) {  // @start
  int n = a.length, m = b.length;
  int longer = (n > m) - (n < m);  // @lengths
  if (longer != 0) return longer;
  Node *p = a.head, *q = b.head;
  for (int i = n - 1; i >= 0; i--) {
    int x = p->digit, y = q->digit;
    if (x != y) return x < y ? -1 : 1;  // @column
    p = p->next;
    q = q->next;
  }
  return 0;  // @return
}
#endif
