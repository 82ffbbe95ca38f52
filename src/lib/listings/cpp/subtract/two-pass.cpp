#include "big.h"

// b is at most a.
Big subtractInTwoPasses(const Big& a,
                        const Big& b) {
  Big difference = a;  // @start
  for (int i = 0; i < length(b); i++) {
    int x = difference[i], y = b[i];
    difference[i] = x - y;  // @column
  }
  for (int i = 0; i < length(a); i++) {  // @second-pass
    int t = difference[i];
    if (t >= 0) continue;  // @keep
    int digit = t + BASE;
    int next = difference[i + 1] - 1;
    difference[i] = digit;  // @borrow
    difference[i + 1] = next;  // @borrow
  }
  trim(difference);  // @trim
  return difference;  // @return
}
