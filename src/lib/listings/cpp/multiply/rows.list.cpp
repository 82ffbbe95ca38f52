#include "add/rows.list.cpp"

void fillRow(List& row, const List& a, int y) {
  if (y == 0 || isZero(a))
    return row.pushHead(0);
  int carry = 0;
  Node* p = a.tail;
  for (int i = 0; i < a.length; i++) {
    long long x = p->digit, t = x * y + carry;
    int high = t / BASE, low = t % BASE;
    row.pushHead(low);  // @column
    carry = high;  // @carry
    p = p->prev;
  }
  if (carry) row.pushHead(carry);  // @last-carry
}

// Rows are added up a page at a time.
const int PAGE = 10;

List multiply(const List& a, const List& b) {
  List product;
  vector<List> page;
  int shift = 0;
  Node* q = b.tail;  // @start
  for (int j = 0; j < b.length; j++) {
    int y = q->digit;
    List row;  // @new-row
    while (row.length < j - shift)
      row.pushHead(0);
    fillRow(row, a, y);
    page.push_back(row);  // @partial-product
    if (b.length == 1) return row;
    if (page.size() == PAGE || !q->prev) {
      addRows(product, shift, page);
      page.clear();
      shift = j + 1;
    }
    q = q->prev;
  }
  return product;  // @return
}
