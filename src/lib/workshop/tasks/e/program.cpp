// e, cut to so many places.
Decimal eulersNumber(int places) {
  Big digits;
  // @solution
  // Five spare places are enough up to 300, where e never has five nines in a row.
  int spare = 5;
  Big top(1, 1);
  Big bottom(1, 1);
  for (int i = 1; (int)bottom.size() <= places + spare; i++) {
    top = add(multiplySmall(top, i), Big(1, 1));
    bottom = multiplySmall(bottom, i);
  }
  digits = divide(shifted(top, places + spare), bottom).first;
  digits.erase(digits.begin(), digits.begin() + spare);
  // @starter
  // TODO: sum the series as one fraction, and divide once. For 2 places, digits is 271.
  // @end
  return {false, digits, places};
}

int main() {
  int places;
  cin >> places;
  printDecimal(eulersNumber(places));
  cout << '\n';
}
