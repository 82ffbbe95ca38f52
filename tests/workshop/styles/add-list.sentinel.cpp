// A ring of nodes, closed by a sentinel that holds no digit.
#include <cstdio>

struct Node {
  int digit;
  Node *prev, *next;
};

struct Ring {
  Node head;
  Ring() { head.prev = head.next = &head; }
  void pushFront(int digit) {
    Node* node = new Node;
    node->digit = digit;
    node->prev = &head;
    node->next = head.next;
    head.next->prev = node;
    head.next = node;
  }
  void read() {
    for (int c = getchar(); c >= '0'; c = getchar()) pushFront(c - '0');
  }
};

int main() {
  Ring a, b, sum;
  a.read();
  b.read();
  Node *p = a.head.next, *q = b.head.next;
  int carry = 0;
  while (p != &a.head || q != &b.head || carry) {
    if (p != &a.head) carry += p->digit, p = p->next;
    if (q != &b.head) carry += q->digit, q = q->next;
    sum.pushFront(carry % 10);
    carry /= 10;
  }
  while (sum.head.next != &sum.head) {
    Node* first = sum.head.next;
    printf("%d", first->digit);
    sum.head.next = first->next;
    first->next->prev = &sum.head;
    delete first;
  }
  puts("");
}
