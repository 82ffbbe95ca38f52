#ifndef MULTIPLY_ROWS_CPP
#define MULTIPLY_ROWS_CPP
#include "add/rows.cpp"

void fillRow(Big& row, const Big& a, int y) {
  if (y == 0 || isZero(a))
    return row.push_back(0);
  int carry = 0;
  for (int i = 0; i < length(a); i++) {
    long long x = a[i], t = x * y + carry;
    int high = t / BASE, low = t % BASE;
    row.push_back(low);  // @column
    carry = high;  // @carry
  }
  if (carry) row.push_back(carry);  // @last-carry
}

// Rows are added up a page at a time.
const int PAGE = 10;

Big multiply(const Big& a, const Big& b) {
  Big product;
  vector<Big> page;  // @start
  int n = length(b), shift = 0;
  for (int j = 0; j < n; j++) {
    int y = b[j];
    Big row(j - shift, 0);  // @new-row
    fillRow(row, a, y);
    page.push_back(row);  // @partial-product
    if (n == 1) return row;
    if (page.size() == PAGE || j == n - 1) {
      addRows(product, shift, page);
      page.clear();
      shift = j + 1;
    }
  }
  return product;  // @return
}
#endif
