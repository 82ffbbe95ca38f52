#ifndef DIVIDE_WHOLE_CPP
#define DIVIDE_WHOLE_CPP
#include "decimals/decimal.h"
#include "divide/long.cpp"

// a div b, or a mod b. b is not 0.
Decimal divideWhole(Decimal a, Decimal b,
                    bool mod) {
  bool alike = a.negative == b.negative;  // @set-aside
  int shift = max(a.scale, b.scale);  // @set-aside
  pad(a, shift - a.scale);  // @move-points
  pad(b, shift - b.scale);  // @move-points
  Division d =
      divideLong(a.digits, b.digits, 0);
  if (mod) {
    Decimal rest{false, d.remainder, shift};  // @remainder
    setSign(rest, a.negative);  // @remainder
    return rest;
  }
  Decimal result{false, d.quotient, 0};
  setSign(result, !alike);  // @sign
  result.rounded = !isZero(d.remainder);
  return result;  // @return
}
#endif
