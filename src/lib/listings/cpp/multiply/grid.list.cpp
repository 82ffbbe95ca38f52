#include "add/carry.list.cpp"

// x times y, moved up some places.
List areaOf(long long x, int y, int places) {
  List area;
  long long t = x * y;
  do area.pushHead(t % BASE);
  while (t /= BASE);
  while (!isZero(area) && places-- > 0)
    area.pushTail(0);
  return area;
}

List multiplyByGrid(const List& a,
                    const List& b) {
  vector<List> rows;  // @start
  List zero;
  zero.pushHead(0);
  int j = b.length - 1;
  for (Node* q = b.head; q; q = q->next, j--) {
    int y = q->digit, i = a.length - 1;
    List row = zero;
    for (Node* p = a.head; p; p = p->next, i--) {
      int x = p->digit;
      List area = areaOf(x, y, i + j);  // @area
      row = add(row, area);
    }
    rows.push_back(row);  // @partial-product
  }
  List product = zero;
  for (const List& row : rows)  // @sum
    product = add(product, row);  // @sum
  return product;  // @return
}
