#include <stdio.h>
#include <string.h>

char line[200003];

int main(void) {
  // Each turn of the loop reads one line of the input into `line`.
  while (scanf(" %200002[^\r\n]", line) == 1) {
    // TODO: keep what this line holds.
  }
  // TODO: work out the answer, and print it in place of the question mark.
  printf("?\n");
  return 0;
}
