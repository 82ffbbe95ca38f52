#include <stdio.h>
int a[400] = {1};
int main(void) {
    int n, length = 1;
    scanf("%d", &n);
    for (int k = 2; k <= n; k++) {
        int carry = 0;
        for (int i = 0; i < length; i++) {
            carry += a[i] * k;
            a[i] = carry % 10;
            carry /= 10;
        }
        if (carry) a[length++] = carry;
    }
    while (length--) printf("%d", a[length]);
}
