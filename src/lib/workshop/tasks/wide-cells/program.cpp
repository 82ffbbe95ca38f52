const int BASE = 10000;

// Four digits to a cell, lowest first: 1230045 is {45, 123}.
Big loadWide(const string& text) {
  Big a;
  for (int end = text.size(); end > 0; end -= 4) {
    int cell = 0;
    for (int i = max(end - 4, 0); i < end; i++) cell = cell * 10 + (text[i] - '0');
    a.push_back(cell);
  }
  return a;
}

// a * b, in wide cells.
Big multiplyWide(const Big& a, const Big& b) {
  Big product(a.size() + b.size(), 0);
  // @solution
  for (int j = 0; j < (int)b.size(); j++) {
    int carry = 0;
    for (int i = 0; i < (int)a.size(); i++) {
      int t = product[i + j] + a[i] * b[j] + carry;
      product[i + j] = t % BASE;
      carry = t / BASE;
    }
    product[a.size() + j] = carry;
  }
  return trim(product);
  // @starter
  // TODO: multiply as before, but carry at BASE. An int cannot hold a whole column.
  return product;
  // @end
}

void printWide(const Big& a) {
  // @solution
  cout << a.back();
  for (int i = (int)a.size() - 2; i >= 0; i--) {
    string cell = to_string(a[i]);
    cout << string(4 - cell.size(), '0') << cell;
  }
  // @starter
  // TODO: print the cells from the top.
  // @end
}

int main() {
  string first, second;
  cin >> first >> second;
  printWide(multiplyWide(loadWide(first), loadWide(second)));
  cout << '\n';
}
