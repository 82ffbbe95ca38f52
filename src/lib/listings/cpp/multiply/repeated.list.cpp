#include "add/carry.list.cpp"

List multiplyByAdding(const List& a, const List& b) {
  List shifted = a;
  List product;
  product.pushHead(0);
  Node* q = b.tail;  // @start
  for (int j = 0; j < b.length; j++) {
    int y = q->digit;  // @shift
    if (j > 0 && !isZero(a))
      shifted.pushTail(0);  // @shift
    for (int count = 1; count <= y; count++)  // @partial-product
      product = add(product, shifted);  // @add
    q = q->prev;
  }
  return product;  // @return
}
