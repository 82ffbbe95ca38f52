// The input picks a fault. Each comment names its case, for the test to find the line.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int global[5], next[5];
char word[4];
struct Node { int digit; struct Node* next; };
int forgetful(int k) { if (k < 0) return 1; }
int deep(int n) { return deep(n + 1) + 1; } // recursion
void put(int* x, int i) { x[i] = 1; } // parameter
#define CASE(name) if (!strcmp(wanted, #name))
int main() {
  char wanted[20], letter, text[10];
  int unset, zero = 0, k = 7, a[4], *p = malloc(12), *none = 0;
  long long wide = 0, least = -9223372036854775807 - 1, total = 4000000000;
  long money = 2000000000;
  struct Node* node = malloc(sizeof *node);
  scanf("%s", wanted);
  CASE(unset) unset++; // unset
  CASE(unset-cell) k = a[1]; // unset-cell
  CASE(unset-char) k = letter; // unset-char
  CASE(unset-link) k = node->next != 0; // unset-link
  CASE(index) a[k] = 0; // index
  CASE(negative) k = a[wide - 1]; // negative
  CASE(parameter) put(global, 5);
  CASE(heap) p[3] = 1; // heap
  CASE(text) scanf("%s", text); // text
  CASE(global-text) strcpy(word, wanted); // global-text
  CASE(null) *none = 1; // null
  CASE(freed) free(p), p[0] = 1; // freed
  CASE(freed-twice) free(p), free(p); // freed-twice
  CASE(bad-free) free(p + 1); // bad-free
  CASE(overflow) money = money * k; // overflow
  CASE(wide-overflow) total *= total; // wide-overflow
  CASE(division) k = k / zero; // division
  CASE(wide-division) k = total % wide; // wide-division
  CASE(least) wide = least / (wide - 1); // least
  CASE(shift) k = 1 << (k * 10); // shift
  CASE(no-return) k = forgetful(0); // no-return
  CASE(recursion) deep(0);
  CASE(loop) for (;;); // loop
  CASE(empty-loop) while (1) {} // empty-loop
  CASE(goto) { again: goto again; } // goto
  CASE(output) for (;;) printf("%1000d", 1); // output
  CASE(memory) for (;;) malloc(10000000); // memory
  forgetful(0);
  printf("none");
}
