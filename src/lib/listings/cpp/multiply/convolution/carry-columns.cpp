#ifndef CARRY_COLUMNS_CPP
#define CARRY_COLUMNS_CPP
#include "big.h"

// A column sum can be far more than an int holds.
using Columns = vector<long long>;

Big carryColumns(const Columns& columns) {
  Big product;
  long long carry = 0;  // @start
  int n = columns.size();
  for (int i = 0; i < n || carry; i++) {
    long long t = carry;
    if (i < n) t += columns[i];
    product.push_back(t % BASE);  // @column
    carry = t / BASE;  // @carry
  }
  trim(product);  // @trim
  return product;  // @return
}
#endif
