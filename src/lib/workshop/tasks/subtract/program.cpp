// a - b, where a is at least b.
Big subtract(const Big& a, const Big& b) {
  Big difference;
  // @solution
  int borrow = 0;
  for (int i = 0; i < (int)a.size(); i++) {
    int t = a[i] - at(b, i) - borrow;
    borrow = t < 0 ? 1 : 0;
    difference.push_back(t + 10 * borrow);
  }
  return trim(difference);
  // @starter
  // TODO: subtract the columns from the units up, and leave no zeros on top.
  return difference;
  // @end
}

int main() {
  string first, second;
  cin >> first >> second;
  Big a = load(first);
  Big b = load(second);
  if (compare(a, b) < 0) {
    cout << '-';
    swap(a, b);
  }
  print(subtract(a, b));
  cout << '\n';
}
