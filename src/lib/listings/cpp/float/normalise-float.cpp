#ifndef NORMALISE_FLOAT_CPP
#define NORMALISE_FLOAT_CPP
#include "float/float.h"
#include "rounding/round-decimal.cpp"

// Keeps t digits of x times 10^exponent.
Decimal normaliseFloat(Decimal x, int exponent,
                       int t, Rounding way,
                       bool sticky) {
  if (isZero(x.digits))  // @start
    return timesTenTo(x, 0);  // @zero
  int shift = -exponentOf(x);  // @shift
  x.scale -= shift;  // @shift
  exponent -= shift;  // @shift
  if (!sticky && timesTenTo(x, 0).scale <= t)  // @fits
    return timesTenTo(x, exponent);  // @fits
  x = roundDecimal(x, t, way, sticky);
  if (exponentOf(x) > 0) {
    x.scale++;  // @carry-out
    exponent++;  // @carry-out
  }
  return timesTenTo(x, exponent);  // @done @return
}
#endif
