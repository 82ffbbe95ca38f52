// a * b
Big multiply(const Big& a, const Big& b) {
  Big product(a.size() + b.size(), 0);
  // @solution
  for (int j = 0; j < (int)b.size(); j++) {
    for (int i = 0; i < (int)a.size(); i++) {
      product[i + j] += a[i] * b[j];
    }
  }
  int carry = 0;
  for (int i = 0; i < (int)product.size(); i++) {
    int t = product[i] + carry;
    product[i] = t % 10;
    carry = t / 10;
  }
  return trim(product);
  // @starter
  // TODO: add each small product into its column. Then carry, and leave no zeros on top.
  return product;
  // @end
}

int main() {
  string first, second;
  cin >> first >> second;
  print(multiply(load(first), load(second)));
  cout << '\n';
}
