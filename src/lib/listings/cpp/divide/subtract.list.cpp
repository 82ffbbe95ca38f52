#include "compare.list.cpp"
#include "divide/list-division.h"
#include "subtract/borrow.list.cpp"

// Goes on for up to zeros places past the end
// of a, while something remains. b is not 0.
Division divideBySubtracting(
    const List& a, const List& b, int zeros) {
  List quotient, rest;  // @start
  Node* p = a.head;
  int i = a.length - 1, copied = 0;
  bringDown(rest, p->digit);  // @take
  while (i > 0 && compare(rest, b) < 0) {  // @take
    p = p->next, i--;
    bringDown(rest, p->digit);
  }
  map<List, int> seen;
  while (true) {
    int q = 0;
    while (compare(rest, b) >= 0) {
      rest = subtract(rest, b);  // @subtract
      q++;  // @subtract
    }
    quotient.pushTail(q);  // @count @zero
    if (seen.count(rest)) {
      int period = seen[rest] - i;  // @period
      copied = zeros + i;
      copyPeriod(quotient, period, copied);  // @repeat
      break;
    }
    if (i <= 0) {
      if (i == -zeros || isZero(rest)) break;
      seen[rest] = i;
    }
    if (p) p = p->next;
    i--;
    int x = p ? p->digit : 0;
    bringDown(rest, x);  // @bring-down
  }
  trim(quotient);  // @done
  return {quotient, rest, copied - i};  // @return
}
