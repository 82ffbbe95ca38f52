// Blocks from new[] and malloc, walked with pointers.
#include <cstdio>
#include <cstdlib>
#include <cstring>

int multiply(const int* digits, int length, int k, int product[]) {
  int carry = 0, n = 0;
  for (const int* p = digits; p < digits + length; p++) {
    carry += *p * k;
    product[n++] = carry % 10;
    carry /= 10;
  }
  for (; carry; carry /= 10) product[n++] = carry % 10;
  while (n > 1 && product[n - 1] == 0) n--;
  return n;
}

int main() {
  char text[101];
  int k;
  scanf("%s %d", text, &k);
  int length = strlen(text);
  int* a = new int[length];
  int* c = (int*)malloc((length + 4) * sizeof(int));
  for (int i = 0; i < length; i++) a[i] = text[length - 1 - i] - '0';
  int n = multiply(a, length, k, c);
  delete[] a;
  while (n--) printf("%d", c[n]);
  free(c);
  puts("");
}
