// The largest whole number whose square is at most a.
Big squareRoot(const Big& a) {
  // @solution
  if (isZero(a)) return a;
  Big guess = shifted(Big(1, 1), (a.size() + 1) / 2);
  while (true) {
    Big sum = add(guess, divide(a, guess).first);
    Big better = divideSmall(sum, 2).first;
    if (compare(better, guess) >= 0) return guess;
    guess = better;
  }
  // @starter
  Big guess;
  // TODO: start above the root, and improve the guess while it gets smaller.
  return guess;
  // @end
}

int main() {
  string text;
  cin >> text;
  print(squareRoot(load(text)));
  cout << '\n';
}
