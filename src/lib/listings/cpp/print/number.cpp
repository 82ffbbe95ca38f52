#include "decimals/decimal.h"
#include "print/text.cpp"

// With at least this many places.
string printNumber(const Decimal& x, int places) {
  string text = printText(x.digits);
  int held = x.scale * width();
  if (isZero(x.digits)) held = 0;
  for (; held < places; held++) text += '0';
  for (; held > places; held--) {
    if (text.back() != '0') break;
    text.pop_back();
  }
  while (int(text.size()) <= held)
    text = '0' + text;
  if (held) text.insert(text.size() - held, ".");  // @point
  if (x.negative) text = '-' + text;  // @sign
  return text;  // @return
}
