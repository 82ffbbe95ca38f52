#ifndef LOAD_TEXT_CPP
#define LOAD_TEXT_CPP
#include "width.h"

// Only digits, with no zeros in front.
Big loadText(const string& text) {
  Big a;  // @start
  for (int end = text.size(); end > 0;) {
    int from = max(end - width(), 0);
    int cell = 0;
    for (int k = from; k < end; k++)
      cell = cell * 10 + (text[k] - '0');  // @store
    a.push_back(cell);  // @store
    end = from;
  }
  return a;  // @return
}
#endif
