// A table with a row for each factorial.
#include <cstdio>

int f[201][400], length[201];

int main() {
  int n;
  scanf("%d", &n);
  f[0][0] = length[0] = 1;
  for (int k = 1; k <= n; k++) {
    int carry = 0, i;
    for (i = 0; i < length[k - 1] || carry; i++) {
      carry += f[k - 1][i] * k;
      f[k][i] = carry % 10;
      carry /= 10;
    }
    length[k] = i;
  }
  for (int i = length[n] - 1; i >= 0; i--) printf("%d", f[n][i]);
  puts("");
}
