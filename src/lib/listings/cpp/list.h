#ifndef LIST_H
#define LIST_H
#include "list/push-head.list.cpp"
#include "list/push-tail.list.cpp"

bool isZero(const List& a) {
  return a.length == 1 && a.head->digit == 0;
}

// Drops leading zeros, and counts them.
int trim(List& a) {
  int zeros = 0;
  while (a.length > 1 && a.head->digit == 0) {
    a.popHead();
    zeros++;
  }
  return zeros;
}
#endif
