#ifndef PUSH_HEAD_LIST_CPP
#define PUSH_HEAD_LIST_CPP
#include "node.h"

void List::pushHead(int digit) {
  Node* p = new Node{digit, nullptr, nullptr};  // @make
  p->next = head;  // @point
  if (head)
    head->prev = p;  // @point-back
  else
    tail = p;  // @alone
  head = p;  // @join
  length++;
}  // @return
#endif
