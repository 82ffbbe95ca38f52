struct Node {
  int digit;
  Node* prev;  // toward the head
  Node* next;  // toward the tail
};

// A whole number as a list. The head is the top digit, and the tail is the units.
struct List {
  Node* head = nullptr;
  Node* tail = nullptr;
};

// Puts a new top digit on the list, which may be empty.
void pushHead(List& a, int digit) {
  // @solution
  Node* p = new Node{digit, nullptr, a.head};
  if (a.head) a.head->prev = p;
  else a.tail = p;
  a.head = p;
  // @starter
  // TODO: make a node, link it both ways, and make it the head.
  // @end
}

// a + b
List addLists(const List& a, const List& b) {
  List sum;
  // @solution
  Node* p = a.tail;
  Node* q = b.tail;
  int carry = 0;
  while (p || q || carry > 0) {
    int t = (p ? p->digit : 0) + (q ? q->digit : 0) + carry;
    pushHead(sum, t % 10);
    carry = t / 10;
    if (p) p = p->prev;
    if (q) q = q->prev;
  }
  // @starter
  // TODO: walk up from both tails, and push each digit onto sum.
  // @end
  return sum;
}

List loadList(const string& text) {
  List a;
  for (int i = text.size() - 1; i >= 0; i--) pushHead(a, text[i] - '0');
  return a;
}

void printList(const List& a) {
  for (Node* p = a.head; p; p = p->next) cout << char('0' + p->digit);
}

void freeList(List& a) {
  while (a.head) {
    Node* p = a.head;
    a.head = p->next;
    delete p;
  }
  a.tail = nullptr;
}

int main() {
  string first, second;
  cin >> first >> second;
  List a = loadList(first);
  List b = loadList(second);
  List sum = addLists(a, b);
  printList(sum);
  cout << '\n';
  freeList(a);
  freeList(b);
  freeList(sum);
}
