#ifndef DIVIDE_DECIMALS_CPP
#define DIVIDE_DECIMALS_CPP
#include "decimals/decimal.h"
#include "divide/long.cpp"

// For base 10 only. b is not 0.
Decimal divideDecimals(Decimal a, Decimal b,
                       int places) {
  bool alike = a.negative == b.negative;  // @set-aside
  int shift = b.scale;  // @set-aside
  a.scale -= shift;  // @move-points
  b.scale -= shift;  // @move-points
  if (a.scale < 0) pad(a, -a.scale);  // @move-points
  // One place more, for rounding to look at.
  int wanted = max(places + 1 - a.scale, 0);
  auto [quotient, rest, zeros] =
      divideLong(a.digits, b.digits, wanted);
  int scale = a.scale + zeros;
  Decimal result{false, quotient, scale};
  result.rounded = !isZero(rest);
  // 0.00... may yet round away from zero.
  if (result.rounded || !isZero(quotient))  // @sign
    result.negative = !alike;  // @sign
  return result;  // @return
}
#endif
