#include "add/carry.cpp"

Big multiplyByAdding(const Big& a, const Big& b) {
  Big shifted = a;
  Big product = {0};  // @start
  for (int j = 0; j < length(b); j++) {
    int y = b[j];  // @shift
    if (j > 0 && !isZero(a))
      shifted.insert(shifted.begin(), 0);  // @shift
    for (int count = 1; count <= y; count++)  // @partial-product
      product = add(product, shifted);  // @add
  }
  return product;  // @return
}
