// x, to exactly so many places. A tie goes away from zero, and zero has no sign.
Decimal roundDecimal(const Decimal& x, int places) {
  Big digits;
  // @solution
  int cut = x.scale - places;
  if (cut <= 0) {
    digits = shifted(x.digits, -cut);
  } else {
    for (int i = cut; i < (int)x.digits.size(); i++) digits.push_back(x.digits[i]);
    if (digits.empty()) digits.push_back(0);
    if (at(x.digits, cut - 1) >= 5) digits = add(digits, Big(1, 1));
  }
  return {x.negative && !isZero(digits), digits, places};
  // @starter
  // TODO: pad or cut the digits of x, and round up if you must.
  return {x.negative, digits, places};
  // @end
}

int main() {
  string text;
  int places;
  cin >> text >> places;
  printDecimal(roundDecimal(loadDecimal(text), places));
  cout << '\n';
}
