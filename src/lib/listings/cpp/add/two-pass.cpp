#include "big.h"

// sum starts as a copy of a.
Big addInTwoPasses(Big sum, const Big& b) {  // @start
  for (int i = 0; i < length(b); i++) {
    if (i == length(sum)) sum.push_back(0);
    int x = sum[i], y = b[i];
    sum[i] = x + y;  // @column
  }
  for (int i = 0; i < length(sum); i++) {  // @second-pass
    int t = sum[i];
    if (t < BASE) continue;  // @keep
    if (i + 1 == length(sum)) sum.push_back(0);
    int digit = t - BASE, next = sum[i + 1] + 1;
    sum[i] = digit;  // @carry
    sum[i + 1] = next;  // @carry
  }
  return sum;  // @return
}
