#ifndef SUBTRACT_BORROW_CPP
#define SUBTRACT_BORROW_CPP
#include "big.h"

// b is at most a.
Big subtract(const Big& a, const Big& b) {
  Big difference;
  int borrow = 0;  // @start
  for (int i = 0; i < length(a); i++) {
    int x = a[i], y = at(b, i);
    int t = x - y - borrow;  // @short
    int digit = t < 0 ? t + BASE : t;
    difference.push_back(digit);  // @column
    borrow = t < 0 ? 1 : 0;  // @borrow
  }
  trim(difference);  // @trim
  return difference;  // @return
}
#endif
