// n!
Big factorial(int n) {
  Big product;
  // @solution
  product.push_back(1);
  for (int k = 2; k <= n; k++) {
    product = multiplySmall(product, k);
  }
  // @starter
  // TODO: multiply together the numbers from 1 to n.
  // @end
  return product;
}

int main() {
  int n;
  cin >> n;
  print(factorial(n));
  cout << '\n';
}
