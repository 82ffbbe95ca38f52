#include <stdio.h>
#include <string.h>
int main(void) {
    char text[120], product[120];
    int k, carry = 0, n = 0;
    scanf("%s%d", text, &k);
    for (int i = strlen(text) - 1; i >= 0; i--) {
        carry += (text[i] - '0') * k;
        product[n++] = '0' + carry % 10;
        carry /= 10;
    }
    if (carry) product[n++] = '0' + carry;
    while (n > 1 && product[n - 1] == '0') n--;
    while (n--) putchar(product[n]);
}
