// Sound code that a check might take for a fault. The input picks a case.
#include <iostream>
#include <fstream>
#include <cstdio>
#include <cstring>
using namespace std;
int stack[9], queue[9];
struct Partial { int d[4], len; char sign; };
struct Copied {
  int d[4], len;
  Copied() {}
  Copied(const Copied& o) { for (int i = 0; i < 4; i++) d[i] = o.d[i]; len = o.len; }
};
struct Bytes { unsigned char d[16]; };
template <class T, int N> T sum(T (&cells)[N]) { T all = 0; for (T cell : cells) all += cell; return all; }
int counted() { static int calls[2]; return ++calls[1]; }
int filled(int n) { int cells[40]; for (int i = 0; i < 40; i++) cells[i] = n; return cells[39]; }
#define CASE(name) if (wanted == #name)
#define int long long
signed main() {
  string wanted;
  getline(cin, wanted);
  CASE(one-past) { int a[3] = {1, 2, 3}, b[3] = {4, 5, 6}; int *p = a + 3, *q = b + 3; cout << p[-1] << *--q; }
  CASE(bytes) { Bytes x; x.d[0] = 160 + wanted.size(); Bytes y = x; cout << +y.d[0]; }
  CASE(chinese) { char s[] = "日期奥：", t[20]; strcpy(t, s); for (int i = 0; t[i]; i++) putchar(t[i]); }
  CASE(copies) { Partial a; a.d[0] = 4; Partial b = a; Copied c; c.d[0] = 2; Copied d = c; cout << b.d[0] << d.d[0]; }
  CASE(wide) { int a = 1e18, b = -7; cout << a / b << ' ' << a % b; }
  CASE(int128) { __int128 a = 1e18; a = a * a / 7; cout << (int)(a % 1000); }
  CASE(lambda) { int k = 2; auto times = [&](auto x) { return x * k++; }; cout << times(3) << times(1.5); }
  CASE(template) { int a[] = {1, 2, 3}; double b[] = {0.5, 1}; cout << sum(a) << sum(b); }
  CASE(static) { counted(); cout << counted() << stack[8] + queue[0]; }
  CASE(vla) for (int n : {50, 3, 20}) { { int a[n]; a[n - 1] = n; cout << a[n - 1]; } cout << filled(1); }
  CASE(shift) { signed one = 1; cout << (one << 31) << (-one << 1); }
  CASE(gets) { char line[6]; gets(line); cout << line; }
  CASE(freopen) { char s[20]; freopen("a.in", "r", stdin); freopen("a.out", "w", stdout); scanf("%s", s); printf("%s", s); }
  CASE(fstream) { ifstream in("a.in"); ofstream out("a.out"); string s; in >> s >> s; out << s << endl; }
  system("pause");
}
