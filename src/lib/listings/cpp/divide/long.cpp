#ifndef DIVIDE_LONG_CPP
#define DIVIDE_LONG_CPP
#include "compare.cpp"
#include "divide/division.h"
#include "multiply/small.cpp"
#include "subtract/borrow.cpp"

// Divides the top digits only. The guess may
// be too large, but the nudge sees to it that
// rounding never makes it too small.
int estimate(const Big& rest, const Big& b) {
  int from = max(length(b) - 2, 0);
  double top = 0, bottom = 0;
  for (int k = length(b); k >= from; k--) {
    top = top * BASE + at(rest, k);
    bottom = bottom * BASE + at(b, k);
  }
  double q = top / bottom * (1 + 1e-15);
  return min(q, BASE - 1.0);
}

// Goes on for up to zeros places past the end
// of a, while something remains. b is not 0.
Division divideLong(const Big& a,
                    const Big& b, int zeros) {
  Big quotient, rest;  // @start
  int i = length(a), copied = 0;
  do bringDown(rest, a[--i]);  // @take
  while (i > 0 && compare(rest, b) < 0);  // @take
  map<Big, int> seen;
  while (true) {
    if (compare(rest, b) < 0) {
      quotient.push_back(0);  // @zero
    } else {
      int q = estimate(rest, b);  // @estimate
      Big taken = multiplySmall(b, q);  // @multiply
      while (compare(rest, taken) < 0) {
        taken = subtract(taken, b);  // @correct
        q--;  // @correct
      }
      quotient.push_back(q);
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
    int x = at(a, --i);
    bringDown(rest, x);  // @bring-down
  }
  // The digits were found from the top down.
  reverse(quotient.begin(), quotient.end());
  trim(quotient);  // @done
  return {quotient, rest, copied - i};  // @return
}
#endif
