#ifndef ADD_DECIMALS_CPP
#define ADD_DECIMALS_CPP
#include "decimals/decimal.h"
#include "add/carry.cpp"
#include "compare.cpp"
#include "subtract/borrow.cpp"

Decimal addDecimals(Decimal a, Decimal b,
                    bool minus) {
  int scale = max(a.scale, b.scale);  // @line-up
  int zeros = scale - min(a.scale, b.scale);  // @line-up
  pad(a.scale < b.scale ? a : b, zeros);  // @pad
  if (minus) b.negative = !b.negative;  // @negate
  Big digits;
  if (a.negative == b.negative) {  // @signs
    digits = add(a.digits, b.digits);
  } else {
    if (compare(a.digits, b.digits) < 0)
      swap(a, b);  // @swap
    digits = subtract(a.digits, b.digits);
  }
  Decimal result{false, digits, scale};  // @point
  setSign(result, a.negative);  // @sign
  return result;  // @return
}
#endif
