#include <cmath>
#include "add-carry.cpp"
#include "divide-long.cpp"
#include "multiply-small.cpp"

// The digits of e, with `places` of them after
// the point. The last may be 1 too small.
Big eSeries(int places) {
  Big top = {1}, bottom = {1};
  double size = 0, sure = 0;
  for (int i = 1; sure < places; i++) {
    top = add(multiplySmall(top, i), {1});  // @term
    bottom = multiplySmall(bottom, i);  // @term
    size += log10(i);
    // The rest is below 1 / (i * i!).
    sure = size + log10(i);
  }
  top.insert(top.begin(), places, 0);
  return divideLong(top, bottom, 0).quotient;  // @return
}
