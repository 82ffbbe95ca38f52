#ifndef BIG_H
#define BIG_H
#include <algorithm>
#include <map>
#include <string>
#include <vector>
using namespace std;

// Any base from 2 to 1000000000.
const int BASE = 10;

// Units first: 82534 is {4, 3, 5, 2, 8}.
// Zero is {0}. No other number has 0 on top.
using Big = vector<int>;

int length(const Big& a) { return a.size(); }

// The digit at place i, or 0 past either end.
int at(const Big& a, int i) {
  return 0 <= i && i < length(a) ? a[i] : 0;
}

bool isZero(const Big& a) {
  return length(a) == 1 && a[0] == 0;
}

// Drops leading zeros, and counts them.
int trim(Big& a) {
  int zeros = 0;
  while (length(a) > 1 && a.back() == 0) {
    a.pop_back();
    zeros++;
  }
  return zeros;
}
#endif
