#include "multiply/rows.cpp"

// a to the power n, for n >= 1.
Big power(const Big& a, int n) {
  vector<int> bits;  // top bit first
  for (int rest = n; rest > 0; rest /= 2)
    bits.insert(bits.begin(), rest % 2);
  Big result = a;
  int exponent = 1;
  for (int i = 1; exponent < n; i++) {
    result = multiply(result, result);  // @square
    exponent *= 2;
    if (bits[i] == 1) {
      result = multiply(result, a);  // @multiply
      exponent++;
    }
  }
  return result;  // @return
}
