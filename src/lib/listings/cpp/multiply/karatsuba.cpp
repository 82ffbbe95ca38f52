#include "add/carry.cpp"
#include "subtract/borrow.cpp"
#include "multiply/convolution.cpp"

// The digits from place `from` up to `to`.
Big part(const Big& a, int from, int to) {
  Big digits;
  for (int i = from; i < to; i++)
    digits.push_back(at(a, i));
  trim(digits);
  return digits;
}

Big shifted(Big a, int places) {
  if (isZero(a)) return a;
  a.insert(a.begin(), places, 0);
  return a;
}

Big karatsuba(const Big& a, const Big& b) {
  if (length(a) == 1 || length(b) == 1)
    return convolve(a, b);  // @partial-product
  int n = max(length(a), length(b));
  int half = n / 2;
  Big a1 = part(a, half, n);  // @split
  Big a0 = part(a, 0, half);  // @split
  Big b1 = part(b, half, n);  // @split
  Big b0 = part(b, 0, half);  // @split
  Big high = karatsuba(a1, b1);
  Big low = karatsuba(a0, b0);
  Big aSum = add(a1, a0);  // @sums
  Big bSum = add(b1, b0);  // @sums
  Big both = karatsuba(aSum, bSum);
  Big middle = subtract(both, high);  // @middle
  middle = subtract(middle, low);  // @middle
  Big top = add(shifted(high, half), middle);  // @join
  return add(shifted(top, half), low);  // @join return
}
