#ifndef LOAD_INTEGER_CPP
#define LOAD_INTEGER_CPP
#include "big.h"

// n is not negative.
Big loadInteger(long long n) {
  Big a;  // @start
  do {
    int digit = n % BASE;  // @peel
    a.push_back(digit);  // @peel
    long long left = n / BASE;
    n = left;
  } while (n > 0);
  return a;  // @return
}
#endif
