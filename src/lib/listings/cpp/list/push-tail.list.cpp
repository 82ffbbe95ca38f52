#ifndef PUSH_TAIL_LIST_CPP
#define PUSH_TAIL_LIST_CPP
#include "list/push-head.list.cpp"

void List::pushTail(int digit) {
  Node* p = new Node{digit, nullptr, nullptr};  // @make
  p->prev = tail;  // @point
  if (tail)
    tail->next = p;  // @point-back
  else
    head = p;  // @alone
  tail = p;  // @join
  length++;
}  // @return
#endif
