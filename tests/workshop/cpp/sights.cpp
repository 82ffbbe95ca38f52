// What the programs in ../styles leave out of a trace.
#include <bits/stdc++.h>
using namespace std;
struct Node { char digit; Node* next; };
int counted(int* length) {
  static int calls;
  calls += *length;
  return calls; // counted
}
vector<int> doubled(vector<int> v) {
  for (int& cell : v) cell *= 2;
  return v; // doubled
}
int main() {
  int n;
  cin >> n;
  long long wide = -9000000000000000001;
  unsigned __int128 wider = (unsigned __int128)1 << 100;
  bool flag = n > 0;
  double half = 0.5;
  int sized[n], cleared[1000];
  for (int i = 0; i < 1000; i++)
    cleared[i] = 0; // clearing
  for (int i = 0; i < n; i++) cin >> sized[i];
  reverse(sized, sized + n);
  array<short, 9> small{};
  small[1] = 7;
  stack<int> pile;
  pile.push(4);
  vector<vector<int>> rows(2, vector<int>{1, 2});
  rows[1][0] = 9;
  vector<int> a{1, 2, 3}, b{4};
  swap(a, b); // swapped
  b = doubled(b);
  {
    int n = 99;
    half *= n; // inner
  }
  counted(&n);
  Node* node = new Node{'7', new Node};
  delete node->next;
  auto add = [&](int k) {
    return n += k; // lambda
  };
  add(1);
  cout << "done"; // last
  for (int i = 0; i < sized[0]; i++)
    a[0] = (a[0] + i) % 10;
}
