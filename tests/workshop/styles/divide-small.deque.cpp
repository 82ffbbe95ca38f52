// A deque, trimmed at its front, and a class that is a vector.
#include <bits/stdc++.h>
using namespace std;

struct Digits : vector<int> {
  void read() {
    string text;
    cin >> text;
    for (char c : text) push_back(c - '0');
  }
};

int main() {
  Digits a;
  a.read();
  long long k, rest = 0;
  cin >> k;
  deque<int> q;
  for (int& digit : a) {
    rest = rest * 10 + digit;
    q.push_back(rest / k);
    rest %= k;
  }
  while (q.size() > 1 && q.front() == 0) q.pop_front();
  for (size_t i = 0; i < q.size(); i++) cout << q[i];
  cout << '\n' << rest << '\n';
}
