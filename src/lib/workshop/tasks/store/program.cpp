// A whole number, one digit to a cell, units first: 907 is {7, 0, 9}.
using Big = vector<int>;

void print(const Big& a) {
  for (int i = a.size() - 1; i >= 0; i--) cout << char('0' + a[i]);
}

// The digits of the text, units first.
Big load(const string& text) {
  Big a;
  // @solution
  for (int i = text.size() - 1; i >= 0; i--) {
    a.push_back(text[i] - '0');
  }
  // @starter
  // TODO: put each digit of the text into a, from the last to the first.
  // @end
  return a;
}

// The same number with no zeros on top. Zero keeps one cell.
Big trim(Big a) {
  // @solution
  while (a.size() > 1 && a.back() == 0) {
    a.pop_back();
  }
  // @starter
  // TODO: take the zeros off the top of a.
  // @end
  return a;
}

int main() {
  string text;
  cin >> text;
  print(trim(load(text)));
  cout << '\n';
}
