// The digit in place i, or 0 past the top.
int at(const Big& a, int i) {
  return i < (int)a.size() ? a[i] : 0;
}

// a + b
Big add(const Big& a, const Big& b) {
  Big sum;
  // @solution
  int n = max(a.size(), b.size());
  int carry = 0;
  for (int i = 0; i < n; i++) {
    int t = at(a, i) + at(b, i) + carry;
    sum.push_back(t % 10);
    carry = t / 10;
  }
  if (carry > 0) sum.push_back(carry);
  // @starter
  // TODO: add the columns from the units up, and put each digit into sum.
  // @end
  return sum;
}

int main() {
  string first, second;
  cin >> first >> second;
  print(add(load(first), load(second)));
  cout << '\n';
}
