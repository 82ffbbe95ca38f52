#ifndef MULTIPLY_SMALL_CPP
#define MULTIPLY_SMALL_CPP
#include "big.h"

Big multiplySmall(const Big& a, int k) {
  Big product;
  int carry = 0;  // @start
  for (int i = 0; i < length(a); i++) {
    long long x = a[i], t = x * k + carry;
    int high = t / BASE, low = t % BASE;
    product.push_back(low);  // @column
    carry = high;  // @carry
  }
  while (carry > 0) {
    int low = carry % BASE;
    product.push_back(low);  // @last-carry
    carry /= BASE;
  }
  trim(product);  // @trim
  return product;  // @return
}
#endif
