#ifndef COMPARE_CPP
#define COMPARE_CPP
#include "big.h"

int compare(const Big& a, const Big& b) {  // @start
  int n = length(a), m = length(b);
  int longer = (n > m) - (n < m);  // @lengths
  if (longer != 0) return longer;
  for (int i = n - 1; i >= 0; i--) {
    int x = a[i], y = b[i];
    if (x != y) return x < y ? -1 : 1;  // @column
  }
  return 0;  // @return
}
#endif
