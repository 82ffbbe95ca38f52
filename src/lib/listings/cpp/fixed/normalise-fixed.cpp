#include "rounding/round-decimal.cpp"

// Gives x exactly p places. For base 10 only.
// sticky says that the true number goes on
// past its last digit here.
Decimal normaliseFixed(Decimal x, int p,
                       Rounding way,
                       bool sticky) {
  int places = x.scale;  // @count
  if (places > p)  // @too-long
    x = roundDecimal(x, p, way, sticky);
  if (x.scale == p) return x;  // @leave
  pad(x, p - x.scale);  // @pad
  return x;  // @return
}
