#ifndef PRINT_TEXT_CPP
#define PRINT_TEXT_CPP
#include "width.h"

string printText(const Big& a) {
  int i = length(a) - 1;  // @start
  string text = to_string(a[i]);  // @top
  while (i-- > 0) {
    int cell = a[i];
    string piece = to_string(cell);
    int zeros = width() - piece.size();
    text += string(zeros, '0') + piece;  // @inner
  }
  return text;  // @return
}
#endif
