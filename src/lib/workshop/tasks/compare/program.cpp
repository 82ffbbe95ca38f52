// -1 if a is less than b, 0 if they are equal, and 1 if a is greater.
int compare(const Big& a, const Big& b) {
  // @solution
  if (a.size() != b.size()) return a.size() < b.size() ? -1 : 1;
  for (int i = a.size() - 1; i >= 0; i--) {
    if (a[i] != b[i]) return a[i] < b[i] ? -1 : 1;
  }
  // @starter
  // TODO: return -1 or 1 as soon as you know which number is greater.
  // @end
  return 0;
}

int main() {
  string first, second;
  cin >> first >> second;
  cout << compare(load(first), load(second)) << '\n';
}
