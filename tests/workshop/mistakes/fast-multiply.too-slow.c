#include <stdio.h>
#include <string.h>
int a[100000], b[100000], c[200000];
int load(int *cells) {
    static char text[200005];
    scanf("%s", text);
    int n = strlen(text);
    for (int i = 0; i < n; i++) cells[(n - 1 - i) / 2] = cells[(n - 1 - i) / 2] * 10 + text[i] - '0';
    return (n + 1) / 2;
}
int main(void) {
    int n = load(a), m = load(b);
    for (int i = 0; i < n; i++)
        for (int j = 0; j < m; j++) {
            long long t = c[i + j] + 1LL * a[i] * b[j];
            c[i + j] = t % 100;
            c[i + j + 1] += t / 100;
        }
    int top = n + m - 1;
    while (top > 0 && c[top] == 0) top--;
    printf("%d", c[top]);
    while (top--) printf("%02d", c[top]);
}
