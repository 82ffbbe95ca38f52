// a * k, where k is below 10000.
Big multiplySmall(const Big& a, int k) {
  Big product;
  // @solution
  int carry = 0;
  for (int i = 0; i < (int)a.size(); i++) {
    int t = a[i] * k + carry;
    product.push_back(t % 10);
    carry = t / 10;
  }
  while (carry > 0) {
    product.push_back(carry % 10);
    carry /= 10;
  }
  return trim(product);
  // @starter
  // TODO: multiply each digit by the whole of k, and carry.
  return product;
  // @end
}

int main() {
  string text;
  int k;
  cin >> text >> k;
  print(multiplySmall(load(text), k));
  cout << '\n';
}
