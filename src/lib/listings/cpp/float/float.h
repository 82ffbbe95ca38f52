#ifndef FLOAT_H
#define FLOAT_H
#include "decimals/decimal.h"

// For base 10 only. A float is a Decimal whose
// point may be far away: 2e9 has scale -9.

// The b of 0.d1d2... x 10^b, where d1 is not 0.
int exponentOf(const Decimal& x) {
  if (isZero(x.digits)) return 0;
  return length(x.digits) - x.scale;
}

// x times 10^power, with no zeros at its end.
Decimal timesTenTo(Decimal x, int power) {
  x.scale -= power;
  while (length(x.digits) > 1 && !x.digits[0]) {
    x.digits.erase(x.digits.begin());
    x.scale--;
  }
  if (isZero(x.digits)) x.scale = 0;
  return x;
}
#endif
