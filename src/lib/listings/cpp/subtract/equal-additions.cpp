#include "big.h"

// b is at most a.
Big subtractEqually(const Big& a, const Big& b) {
  Big difference;
  int borrow = 0;  // @start
  for (int i = 0; i < length(a); i++) {
    int x = a[i], y = at(b, i);
    int below = y + borrow;
    borrow = x < below ? 1 : 0;  // @borrow
    int above = x + borrow * BASE;
    difference.push_back(above - below);  // @column
  }
  trim(difference);  // @trim
  return difference;  // @return
}
