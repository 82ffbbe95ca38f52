#ifndef SUBTRACT_RIPPLE_CPP
#define SUBTRACT_RIPPLE_CPP
#include "big.h"

// b is at most a, which is a copy to mark up.
Big subtractRipple(Big a, const Big& b) {
  Big difference;  // @start
  for (int i = 0; i < length(a); i++) {
    int y = at(b, i);
    if (a[i] < y) {  // @short
      int j = i + 1;
      while (a[j] == 0) j++;
      for (; j > i; j--) {
        int lent = a[j] - 1;
        int received = a[j - 1] + BASE;
        a[j] = lent;  // @borrow
        a[j - 1] = received;  // @borrow
      }
    }
    int x = a[i];
    difference.push_back(x - y);  // @column
  }
  trim(difference);  // @trim
  return difference;  // @return
}
#endif
