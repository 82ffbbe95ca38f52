#include "divide/list-division.h"

// Goes on for up to zeros places past the end
// of a, while something remains. k is not 0.
Division divideShort(const List& a, int k,
                     int zeros) {
  List quotient;  // @start
  Node* p = a.head;
  int i = a.length - 1, rest = 0, copied = 0;
  map<int, int> seen;
  for (;; i--, p = p ? p->next : p) {
    int x = p ? p->digit : 0;
    long long carried = rest;
    long long t = carried * BASE + x;
    int q = t / k;  // @column
    quotient.pushTail(q);  // @column
    rest = t % k;  // @remainder
    if (i > 0) continue;
    if (seen.count(rest)) {
      int period = seen[rest] - i;  // @period
      copied = zeros + i;
      copyPeriod(quotient, period, copied);  // @repeat
      break;
    }
    if (i == -zeros || rest == 0) break;
    seen[rest] = i;
  }
  trim(quotient);  // @done
  List remainder;
  do remainder.pushHead(rest % BASE);
  while (rest /= BASE);
  return {quotient, remainder, copied - i};  // @return
}
