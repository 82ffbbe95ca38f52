#ifndef ADD_ROWS_CPP
#define ADD_ROWS_CPP
#include "big.h"

// Adds the rows in, from place shift up.
void addRows(Big& product, int shift,
             const vector<Big>& rows) {
  int n = 0;
  for (const Big& row : rows)
    n = max(n, length(row));
  long long carry = 0;  // @start
  for (int i = 0; i < n || carry; i++) {
    int before = at(product, shift + i);
    long long t = carry + before;
    for (const Big& row : rows)
      t += at(row, i);
    while (length(product) <= shift + i)
      product.push_back(0);
    product[shift + i] = t % BASE;  // @column
    carry = t / BASE;  // @carry
  }
  trim(product);  // @trim
}  // @return
#endif
