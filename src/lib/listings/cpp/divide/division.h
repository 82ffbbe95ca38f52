#ifndef DIVISION_H
#define DIVISION_H
#include "big.h"

struct Division {
  Big quotient, remainder;
  int zeros;  // how many were put after a
};

void bringDown(Big& rest, int x) {
  rest.insert(rest.begin(), x);
  trim(rest);
}

// The quotient is still top digit first.
void copyPeriod(Big& quotient, int period,
                int count) {
  while (count-- > 0) {
    int k = length(quotient) - period;
    quotient.push_back(quotient[k]);
  }
}
#endif
