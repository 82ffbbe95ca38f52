// The input picks a fault. Each comment names its case, for the test to find the line.
#include <bits/stdc++.h>
using namespace std;
struct Big {
  vector<int> d;
  int cells[3];
  int top(const Big& o) const { return o.d.back(); } // reference
  int third(const Big* o) const { return o->cells[2] + 1; } // pointer
};
struct Node { int digit; Node* next; };
int forgetful(int k) { if (k < 0) return 1; } // no-return
int down(vector<int>& v, int n) { return n ? down(v, n - 1) : v[9]; } // deep-index
#define CASE(name) if (wanted == #name)
int main() {
  string wanted, s = "12";
  cin >> wanted;
  Big a, b;
  vector<int> v{2000000000, 2000000000};
  int k = 0, *cells = new int[3];
  Node* node = new Node{1, nullptr};
  CASE(reference) k = a.top(b);
  CASE(pointer) k = a.third(&b);
  CASE(vector) v[2] = 1; // vector
  CASE(at) k = v.at(7); // at
  CASE(string) k = s[5]; // string
  CASE(deep-index) k = down(v, 200);
  CASE(pop) a.d.pop_back(); // pop
  CASE(null) k = node->next->digit; // null
  CASE(freed) { delete node; k = node->digit; } // freed
  CASE(deleted-twice) { delete node; delete node; } // deleted-twice
  CASE(bad-delete) { cells++; delete[] cells; } // bad-delete
  CASE(moved) { int& first = v[0]; v.resize(99); k = first; } // moved
  CASE(library) k = accumulate(v.begin(), v.end(), 0); // library
  CASE(stoi) k = stoi(wanted); // stoi
  CASE(no-return) k = forgetful(0);
  CASE(memory) for (;;) v.resize(v.size() + 40000000); // memory
  cout << "none";
}
