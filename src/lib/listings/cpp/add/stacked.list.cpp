#include "list.h"

List addStacked(const vector<List>& rows) {
  List sum;
  int n = 0;
  vector<Node*> p;  // one for each row
  for (const List& row : rows) {
    n = max(n, row.length);
    p.push_back(row.tail);
  }
  long long carry = 0;  // @start
  for (int i = 0; i < n || carry; i++) {
    long long t = carry;
    for (Node* node : p)
      if (node) t += node->digit;
    sum.pushHead(t % BASE);  // @column
    carry = t / BASE;  // @carry
    for (size_t k = 0; k < p.size(); k++)
      if (p[k]) p[k] = p[k]->prev;
  }
  return sum;  // @return
}
