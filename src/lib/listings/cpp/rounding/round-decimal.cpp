#ifndef ROUND_DECIMAL_CPP
#define ROUND_DECIMAL_CPP
#include "decimals/decimal.h"
#include "rounding/rounding.h"

// For base 10 only. sticky says that the true
// number goes on past its last digit here.
Decimal roundDecimal(Decimal a, int places,
                     Rounding way,
                     bool sticky) {
  int cut = a.scale - places;
  if (cut <= 0) return a;
  Big& d = a.digits;
  // The last digit kept, and a step of it.
  int i = cut, unit = 1;
  int first = at(d, i - 1);  // @look
  bool more = sticky;
  for (int k = 0; k < length(d); k++)
    if (k < i - 1 && d[k]) more = true;
  if (first || more) a.rounded = true;
  bool odd = at(d, i) % 2;
  bool up = roundsAway(way, a.negative, odd,  // @round
                       first, more);  // @round
  if (i > length(d) + 30) {
    // Far too small to reach the last place.
    d = {up ? unit : 0};  // @far
    a.scale = up ? places : 0;  // @far
  } else {
    d.resize(max(length(d), i + 1));
    int carry = up ? unit : 0;
    for (; carry; i++) {
      if (i == length(d)) d.push_back(0);
      int x = d[i], added = carry;
      int t = x + added;
      d[i] = t % 10;  // @add-one
      carry = t / 10;  // @carry
    }
    d.erase(d.begin(), d.begin() + cut);  // @cut
    a.scale = places;  // @cut
    trim(d);
  }
  setSign(a, a.negative);
  return a;  // @return
}
#endif
