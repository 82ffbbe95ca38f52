#include "add/carry.cpp"

// x times y, moved up some places.
Big areaOf(long long x, int y, int places) {
  if (x * y == 0) return {0};
  Big area(places, 0);
  for (long long t = x * y; t > 0; t /= BASE)
    area.push_back(t % BASE);
  return area;
}

Big multiplyByGrid(const Big& a, const Big& b) {
  vector<Big> rows;  // @start
  for (int j = length(b) - 1; j >= 0; j--) {
    int y = b[j];
    Big row = {0};
    for (int i = length(a) - 1; i >= 0; i--) {
      int x = a[i];
      Big area = areaOf(x, y, i + j);  // @area
      row = add(row, area);
    }
    rows.push_back(row);  // @partial-product
  }
  Big product = {0};
  for (const Big& row : rows)  // @sum
    product = add(product, row);  // @sum
  return product;  // @return
}
