#ifndef COMPARE_DECIMALS_CPP
#define COMPARE_DECIMALS_CPP
#include "decimals/decimal.h"
#include "compare.cpp"

int compareDecimals(Decimal a, Decimal b) {
  if (a.negative != b.negative)  // @signs
    return a.negative ? -1 : 1;  // @signs
  int scale = max(a.scale, b.scale);
  pad(a, scale - a.scale);  // @pad
  pad(b, scale - b.scale);  // @pad
  int order = compare(a.digits, b.digits);
  if (a.negative) order = -order;  // @mirror
  return order;  // @return
}
#endif
