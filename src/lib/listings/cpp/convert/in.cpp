#include "big.h"

// Short division of decimal text, in place.
// It returns the remainder.
int divideText(string& n) {
  long long rest = 0;
  for (char& c : n) {
    rest = rest * 10 + (c - '0');
    c = '0' + rest / BASE;
    rest %= BASE;
  }
  n.erase(0, n.find_first_not_of('0'));
  return rest;
}

Big convertIn(string n) {
  Big a;  // @start
  do {
    int digit = divideText(n);  // @peel
    a.push_back(digit);  // @peel
  } while (!n.empty());
  return a;  // @return
}
