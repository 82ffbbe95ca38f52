#ifndef NODE_H
#define NODE_H
#include <algorithm>
#include <map>
#include <vector>
using namespace std;

// Any base from 2 to 1000000000.
const int BASE = 10;

struct Node {
  int digit;
  Node* prev;  // toward the head
  Node* next;  // toward the tail
};

// The head is the top digit, and the tail is
// the units. Zero is one node that holds 0.
struct List {
  Node* head = nullptr;
  Node* tail = nullptr;
  int length = 0;

  List() {}
  List(const List& other) {
    for (Node* p = other.tail; p; p = p->prev)
      pushHead(p->digit);
  }
  List& operator=(List other) {
    swap(head, other.head);
    swap(tail, other.tail);
    swap(length, other.length);
    return *this;
  }
  ~List() {
    while (head) popHead();
  }

  void pushHead(int digit);
  void pushTail(int digit);

  void popHead() {
    Node* p = head;
    head = p->next;
    if (head) head->prev = nullptr;
    else tail = nullptr;
    delete p;
    length--;
  }
};
#endif
