import type { Language } from '../program.ts';

/** What the free desk opens with: a program that is worth watching, and short enough to throw away. */
export const DESK_STARTERS: Record<Language, string> = {
  cpp: `#include <iostream>
#include <string>
#include <vector>
using namespace std;

int main() {
    string text;
    cin >> text;
    vector<int> a;
    for (int i = text.size() - 1; i >= 0; i--)
        a.push_back(text[i] - '0');
    for (int digit : a)
        cout << digit << ' ';
}
`,
  c: `#include <stdio.h>
#include <string.h>

int main(void) {
    char text[101];
    int a[100];
    scanf("%100s", text);
    int n = strlen(text);
    for (int i = 0; i < n; i++)
        a[i] = text[n - 1 - i] - '0';
    for (int i = 0; i < n; i++)
        printf("%d ", a[i]);
}
`,
  py: `text = input()
a = []
for i in range(len(text) - 1, -1, -1):
    a.append(int(text[i]))
print(*a)
`,
};
