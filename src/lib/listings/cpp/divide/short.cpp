#include "divide/division.h"
#include "load/integer.cpp"

// Goes on for up to zeros places past the end
// of a, while something remains. k is not 0.
Division divideShort(const Big& a, int k,
                     int zeros) {
  Big quotient;  // @start
  int i = length(a), rest = 0, copied = 0;
  map<int, int> seen;
  while (true) {
    int x = at(a, --i);
    long long carried = rest;
    long long t = carried * BASE + x;
    int q = t / k;  // @column
    quotient.push_back(q);  // @column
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
  // The digits were found from the top down.
  reverse(quotient.begin(), quotient.end());
  trim(quotient);  // @done
  Big remainder = loadInteger(rest);
  return {quotient, remainder, copied - i};  // @return
}
