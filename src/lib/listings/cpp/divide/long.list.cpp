#include "compare.list.cpp"
#include "divide/list-division.h"
#include "multiply/small.list.cpp"
#include "subtract/borrow.list.cpp"

// Divides the top digits only. The guess may
// be too large, but the nudge sees to it that
// rounding never makes it too small.
int estimate(const List& rest, const List& b) {
  int from = max(b.length - 2, 0);
  double top = 0, bottom = 0;
  Node *r = rest.head, *d = b.head;
  for (int k = rest.length; k > from; k--)
    top = top * BASE + r->digit, r = r->next;
  for (int k = b.length; k > from; k--)
    bottom = bottom * BASE + d->digit, d = d->next;
  double q = top / bottom * (1 + 1e-15);
  return min(q, BASE - 1.0);
}

// Goes on for up to zeros places past the end
// of a, while something remains. b is not 0.
Division divideLong(const List& a,
                    const List& b, int zeros) {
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
    if (compare(rest, b) < 0) {
      quotient.pushTail(0);  // @zero
    } else {
      int q = estimate(rest, b);  // @estimate
      List taken = multiplySmall(b, q);  // @multiply
      while (compare(rest, taken) < 0) {
        taken = subtract(taken, b);  // @correct
        q--;  // @correct
      }
      quotient.pushTail(q);  // @subtract
      rest = subtract(rest, taken);  // @subtract
    }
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
