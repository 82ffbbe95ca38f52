// One call for each column, on strings.
#include <iostream>
#include <string>
#include <vector>
using namespace std;

void add(const string& a, const string& b, int i, int j, int carry, string& sum) {
  if (i < 0 && j < 0 && carry == 0) return;
  int total = carry;
  if (i >= 0) total += a[i] - '0';
  if (j >= 0) total += b[j] - '0';
  add(a, b, i - 1, j - 1, total / 10, sum);
  sum += char('0' + total % 10);
}

int main() {
  string a, b, sum;
  cin >> a >> b;
  add(a, b, a.size() - 1, b.size() - 1, 0, sum);
  cout << sum << endl;
}
