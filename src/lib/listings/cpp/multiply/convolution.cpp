#ifndef MULTIPLY_CONVOLUTION_CPP
#define MULTIPLY_CONVOLUTION_CPP
#include "multiply/convolution/carry-columns.cpp"

Big convolve(const Big& a, const Big& b) {
  int n = length(a) + length(b);
  Columns columns(n, 0);  // @start
  // A long long holds more than 9e18.
  long long rows = 9e18 / BASE / BASE;
  for (int j = 0; j < length(b); j++) {
    if (j > 0 && j % rows == 0) {  // @full
      Big digits = carryColumns(columns);
      for (int i = 0; i < n; i++)  // @settled
        columns[i] = at(digits, i);  // @settled
    }
    long long y = b[j];
    for (int i = 0; i < length(a); i++) {  // @partial-product
      long long x = a[i];
      columns[i + j] += x * y;  // @product
    }
  }
  return carryColumns(columns);  // @return
}
#endif
