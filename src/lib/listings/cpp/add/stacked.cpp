#include "big.h"

Big addStacked(const vector<Big>& rows) {
  Big sum;
  int n = 0;
  for (const Big& row : rows)
    n = max(n, length(row));
  long long carry = 0;  // @start
  for (int i = 0; i < n || carry; i++) {
    long long t = carry;
    for (const Big& row : rows)
      t += at(row, i);
    sum.push_back(t % BASE);  // @column
    carry = t / BASE;  // @carry
  }
  return sum;  // @return
}
