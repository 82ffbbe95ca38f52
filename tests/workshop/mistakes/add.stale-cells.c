#include <stdio.h>
#include <string.h>
int cells[105], sum[105];
int load(void) {
    char text[105];
    scanf("%s", text);
    int n = strlen(text);
    for (int i = 0; i < n; i++) cells[i] = text[n - 1 - i] - '0';
    return n;
}
int main(void) {
    int n = load();
    memcpy(sum, cells, sizeof sum);
    int m = load(), carry = 0, i;
    for (i = 0; i < n || i < m || carry; i++, carry /= 10) {
        carry += sum[i] + cells[i];
        sum[i] = carry % 10;
    }
    while (i--) printf("%d", sum[i]);
}
