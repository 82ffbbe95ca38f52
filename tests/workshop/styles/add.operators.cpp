// A class with operators, whose digits are a vector.
#include <iostream>
#include <string>
#include <vector>
using namespace std;

class Big {
  vector<int> digits;

 public:
  Big() {}
  Big(const string& text) {
    for (int i = text.size() - 1; i >= 0; i--) digits.push_back(text[i] - '0');
  }
  Big operator+(const Big& other) const {
    Big sum;
    int carry = 0;
    for (size_t i = 0; i < digits.size() || i < other.digits.size() || carry; i++) {
      if (i < digits.size()) carry += digits[i];
      if (i < other.digits.size()) carry += other.digits[i];
      sum.digits.push_back(carry % 10);
      carry /= 10;
    }
    return sum;
  }
  friend ostream& operator<<(ostream& out, const Big& n) {
    for (auto it = n.digits.rbegin(); it != n.digits.rend(); ++it) out << *it;
    return out;
  }
};

int main() {
  string x, y;
  cin >> x >> y;
  Big a(x), b(y);
  Big c = a + b;
  cout << c << endl;
}
