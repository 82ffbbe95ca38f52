#ifndef ADD_CARRY_CPP
#define ADD_CARRY_CPP
#include "big.h"

Big add(const Big& a, const Big& b) {
  Big sum;
  int carry = 0;  // @start
  int n = max(length(a), length(b));
  for (int i = 0; i < n; i++) {
    int x = at(a, i), y = at(b, i);
    int t = x + y + carry;
    sum.push_back(t % BASE);  // @column
    carry = t / BASE;  // @carry
  }
  if (carry) sum.push_back(carry);  // @last-carry
  return sum;  // @return
}
#endif
