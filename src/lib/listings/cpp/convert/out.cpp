#include "big.h"

// n = n * BASE + carry, on decimal text.
void appendDigit(string& n, long long carry) {
  for (int k = n.size() - 1; k >= 0; k--) {
    carry += 1LL * (n[k] - '0') * BASE;
    n[k] = '0' + carry % 10;
    carry /= 10;
  }
  if (carry) n = to_string(carry) + n;
}

string convertOut(const Big& a) {
  string value = "0";  // @start
  for (int i = length(a) - 1; i >= 0; i--) {
    int digit = a[i];
    appendDigit(value, digit);  // @digit
  }
  return value;  // @return
}
