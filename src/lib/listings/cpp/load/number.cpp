#include "decimals/decimal.h"
#include "load/text.cpp"

// Takes text such as -12.5 or 25e3, or up to
// 64 bits written as 0xff or 0b101.
Decimal loadNumber(string text) {
  bool negative = text[0] == '-';  // @sign
  if (negative) text.erase(0, 1);  // @sign
  if (text.find_first_of("xb") == 1) {
    int radix = text[1] == 'x' ? 16 : 2;
    auto n = stoull(text.substr(2), 0, radix);
    text = to_string(n);  // @radix
  }
  int exponent = 0;
  size_t k = text.find('e');
  if (k != string::npos) {
    exponent = stoi(text.substr(k + 1));
    text.erase(k);
  }
  k = text.find('.');
  if (k != string::npos) {
    text.erase(k, 1);  // @point
    exponent -= text.size() - k;  // @point
  }
  for (; exponent % width(); exponent--)
    text += '0';  // @pad
  Big digits = loadText(text);
  trim(digits);
  negative = negative && !isZero(digits);
  int scale = -exponent / width();
  return {negative, digits, scale, false};  // @loaded @return
}
