#include <cmath>
#include "add/carry.cpp"
#include "divide/long.cpp"
#include "load/integer.cpp"
#include "multiply/rows.cpp"

// The digits of e, with `places` of them after
// the point. The last may be 1 too small.
Big eSeries(int places) {
  Big numerator = {1}, denominator = {1};
  double size = 0, sure = 0;
  for (int i = 1; sure < places; i++) {
    Big factor = loadInteger(i);
    numerator = add(  // @term
        multiply(numerator, factor), {1});  // @term
    denominator =  // @term
        multiply(denominator, factor);  // @term
    size += log10(i);
    // The rest is below 1 / (i * i!).
    sure = size + log10(i);
  }
  Big& n = numerator;
  n.insert(n.begin(), places, 0);
  return divideLong(n, denominator, 0)  // @return
      .quotient;  // @return
}
