#include "big.h"

// This is what `Big result = a;` does.
Big loadCopy(const Big& a) {
  Big result;  // @start
  for (int i = 0; i < length(a); i++) {
    int digit = a[i];
    result.push_back(digit);  // @copy
  }
  return result;  // @return
}
