#include "divide/long.cpp"

// The greatest common divisor of a and b.
Big euclid(Big a, Big b) {
  if (compare(a, b) < 0) swap(a, b);  // @start
  while (!isZero(b)) {
    Big remainder =  // @divide
        divideLong(a, b, 0).remainder;  // @divide
    a = b;
    b = remainder;
  }
  return a;  // @done @return
}
