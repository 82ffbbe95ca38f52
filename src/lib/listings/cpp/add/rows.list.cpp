#ifndef ADD_ROWS_LIST_CPP
#define ADD_ROWS_LIST_CPP
#include "list.h"

// Adds the rows in, from place shift up.
void addRows(List& product, int shift,
             const vector<List>& rows) {
  int n = 0;
  vector<Node*> q;  // one for each row
  for (const List& row : rows) {
    n = max(n, row.length);
    q.push_back(row.tail);
  }
  while (product.length < shift)
    product.pushHead(0);
  Node* p = product.tail;
  for (int k = 0; k < shift; k++) p = p->prev;
  long long carry = 0;  // @start
  for (int i = 0; i < n || carry; i++) {
    int before = p ? p->digit : 0;
    long long t = carry + before;
    for (Node* node : q)
      if (node) t += node->digit;
    if (!p) product.pushHead(0), p = product.head;
    p->digit = t % BASE;  // @column
    carry = t / BASE;  // @carry
    p = p->prev;
    for (size_t k = 0; k < q.size(); k++)
      if (q[k]) q[k] = q[k]->prev;
  }
  trim(product);  // @trim
}  // @return
#endif
