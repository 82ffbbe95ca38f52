// The library's list, walked with iterators.
#include <bits/stdc++.h>
using namespace std;

list<int> read() {
  string text;
  cin >> text;
  list<int> digits;
  for (char c : text) digits.push_front(c - '0');
  return digits;
}

int main() {
  list<int> a = read(), b = read(), sum;
  auto p = a.begin(), q = b.begin();
  int carry = 0;
  while (p != a.end() || q != b.end() || carry) {
    if (p != a.end()) carry += *p++;
    if (q != b.end()) carry += *q++;
    sum.push_back(carry % 10);
    carry /= 10;
  }
  while (!sum.empty()) {
    cout << sum.back();
    sum.pop_back();
  }
  cout << '\n';
}
