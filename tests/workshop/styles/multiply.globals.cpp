// Large global arrays that count from 1, as in a contest.
#include <cstdio>
#include <cstring>

const int N = 100005;
char s[N], t[N];
int a[N], b[N], c[2 * N];
int la, lb, lc;

int main() {
  scanf("%s%s", s, t);
  la = strlen(s), lb = strlen(t);
  memset(c, 0, sizeof c);
  for (int i = 1; i <= la; i++) a[i] = s[la - i] - '0';
  for (int i = 1; i <= lb; i++) b[i] = t[lb - i] - '0';
  for (int i = 1; i <= la; i++)
    for (int j = 1; j <= lb; j++) {
      c[i + j - 1] += a[i] * b[j];
      c[i + j] += c[i + j - 1] / 10;
      c[i + j - 1] %= 10;
    }
  lc = la + lb;
  while (lc > 1 && c[lc] == 0) lc--;
  for (int i = lc; i >= 1; i--) printf("%d", c[i]);
  puts("");
}
