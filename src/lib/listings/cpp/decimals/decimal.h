#ifndef DECIMAL_H
#define DECIMAL_H
#include "big.h"

// -12.50 is {true, {0, 5, 2, 1}, 2}.
struct Decimal {
  bool negative;
  Big digits;
  int scale;  // cells after the point
  bool rounded = false;
};

// Zero is never negative.
void setSign(Decimal& x, bool negative) {
  x.negative = negative && !isZero(x.digits);
}

// Writes zeros at the end: 2.5 becomes 2.500.
void pad(Decimal& x, int zeros) {
  x.digits.insert(x.digits.begin(), zeros, 0);
  trim(x.digits);
  x.scale += zeros;
}
#endif
