#ifndef TRIM_PLACES_CPP
#define TRIM_PLACES_CPP
#include "decimals/decimal.h"

Decimal trimPlaces(Decimal x) {
  Big& d = x.digits;
  int zeros = 0;
  while (zeros < x.scale && at(d, zeros) == 0)
    zeros++;
  if (!isZero(d))
    d.erase(d.begin(), d.begin() + zeros);  // @trim
  x.scale -= zeros;  // @trim
  return x;  // @return
}
#endif
