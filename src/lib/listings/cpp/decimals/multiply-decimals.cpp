#ifndef MULTIPLY_DECIMALS_CPP
#define MULTIPLY_DECIMALS_CPP
#include "decimals/decimal.h"
#include "multiply/rows.cpp"

Decimal multiplyDecimals(const Decimal& a,
                         const Decimal& b) {
  bool alike = a.negative == b.negative;  // @set-aside
  int scale = a.scale + b.scale;  // @set-aside
  Big digits = multiply(a.digits, b.digits);
  Decimal result{false, digits, scale};  // @point
  setSign(result, !alike);  // @sign
  return result;  // @return
}
#endif
