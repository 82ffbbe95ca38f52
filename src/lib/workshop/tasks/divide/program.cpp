// The quotient and the remainder of a / b, where b is above 0.
pair<Big, Big> divide(const Big& a, const Big& b) {
  Big quotient(a.size(), 0);
  Big rest(1, 0);
  // @solution
  for (int i = a.size() - 1; i >= 0; i--) {
    rest.insert(rest.begin(), a[i]);
    rest = trim(rest);
    while (compare(rest, b) >= 0) {
      rest = subtract(rest, b);
      quotient[i]++;
    }
  }
  return {trim(quotient), rest};
  // @starter
  // TODO: bring down each digit, from the top, and count how often b can be taken from rest.
  return {quotient, rest};
  // @end
}

int main() {
  string first, second;
  cin >> first >> second;
  pair<Big, Big> result = divide(load(first), load(second));
  print(result.first);
  cout << '\n';
  print(result.second);
  cout << '\n';
}
