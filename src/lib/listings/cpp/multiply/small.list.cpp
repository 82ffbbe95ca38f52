#ifndef MULTIPLY_SMALL_LIST_CPP
#define MULTIPLY_SMALL_LIST_CPP
#include "list.h"

List multiplySmall(const List& a, int k) {
  List product;
  Node* p = a.tail;
  int carry = 0;  // @start
  for (int i = 0; i < a.length; i++) {
    long long x = p->digit, t = x * k + carry;
    int high = t / BASE, low = t % BASE;
    product.pushHead(low);  // @column
    carry = high;  // @carry
    p = p->prev;
  }
  while (carry > 0) {
    int low = carry % BASE;
    product.pushHead(low);  // @last-carry
    carry /= BASE;
  }
  trim(product);  // @trim
  return product;  // @return
}
#endif
