#include "compare.cpp"
#include "divide/division.h"
#include "subtract/borrow.cpp"

// Goes on for up to zeros places past the end
// of a, while something remains. b is not 0.
Division divideBySubtracting(
    const Big& a, const Big& b, int zeros) {
  Big quotient, rest;  // @start
  int i = length(a), copied = 0;
  do bringDown(rest, a[--i]);  // @take
  while (i > 0 && compare(rest, b) < 0);  // @take
  map<Big, int> seen;
  while (true) {
    int q = 0;
    while (compare(rest, b) >= 0) {
      rest = subtract(rest, b);  // @subtract
      q++;  // @subtract
    }
    quotient.push_back(q);  // @count @zero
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
    int x = at(a, --i);
    bringDown(rest, x);  // @bring-down
  }
  // The digits were found from the top down.
  reverse(quotient.begin(), quotient.end());
  trim(quotient);  // @done
  return {quotient, rest, copied - i};  // @return
}
