// A struct with an array and a length, passed and returned by value.
#include <cstdio>
#include <cstring>

struct Number {
  int d[1000], len;
  Number() {
    for (int i = 0; i < 1000; i++) d[i] = 0;
    len = 0;
  }
};

Number read() {
  char s[1000];
  scanf("%s", s);
  Number n;
  n.len = strlen(s);
  for (int i = 0; i < n.len; i++) n.d[i] = s[n.len - 1 - i] - '0';
  return n;
}

bool less(const Number& a, const Number& b) {
  if (a.len != b.len) return a.len < b.len;
  for (int i = a.len - 1; i >= 0; i--)
    if (a.d[i] != b.d[i]) return a.d[i] < b.d[i];
  return false;
}

Number minus(Number a, const Number& b) {
  for (int i = 0; i < a.len; i++) {
    a.d[i] -= b.d[i];
    if (a.d[i] < 0) a.d[i] += 10, a.d[i + 1]--;
  }
  while (a.len > 1 && a.d[a.len - 1] == 0) a.len--;
  return a;
}

int main() {
  Number a = read(), b = read();
  bool negative = less(a, b);
  Number c = negative ? minus(b, a) : minus(a, b);
  if (negative) putchar('-');
  for (int i = c.len - 1; i >= 0; i--) printf("%d", c.d[i]);
  puts("");
}
