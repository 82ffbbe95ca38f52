// The quotient and the remainder of a / k, where k is from 1 to 9999.
pair<Big, int> divideSmall(const Big& a, int k) {
  Big quotient(a.size(), 0);
  int rest = 0;
  // @solution
  for (int i = a.size() - 1; i >= 0; i--) {
    rest = rest * 10 + a[i];
    quotient[i] = rest / k;
    rest %= k;
  }
  return {trim(quotient), rest};
  // @starter
  // TODO: bring down each digit, from the top. Leave no zeros on top of the quotient.
  return {quotient, rest};
  // @end
}

int main() {
  string text;
  int k;
  cin >> text >> k;
  pair<Big, int> result = divideSmall(load(text), k);
  print(result.first);
  cout << '\n' << result.second << '\n';
}
