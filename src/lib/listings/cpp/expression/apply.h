#ifndef APPLY_H
#define APPLY_H
#include "expression/token.h"
#include "decimals/add-decimals.cpp"
#include "decimals/divide-decimals.cpp"
#include "decimals/divide-whole.cpp"
#include "decimals/multiply-decimals.cpp"
#include "rounding/round-decimal.cpp"
#include "decimals/trim-places.cpp"
#include <stdexcept>

using Values = vector<Decimal>;

// A quotient is rounded to this many places.
const int PLACES = 10;

// Reads a number such as -12.50.
Decimal valueOf(const Token& token) {
  const string& text = token.text;
  Decimal x{false, {}, 0};
  for (int k = text.size() - 1; k >= 0; k--) {
    char c = text[k];
    if (c == '.') x.scale = length(x.digits);
    else if ('0' <= c && c <= '9')
      x.digits.push_back(c - '0');
    else if (c != '-' || k > 0)
      throw invalid_argument("not plain: " + text);
  }
  trim(x.digits);
  setSign(x, text[0] == '-');
  return x;
}

int arity(const Token& token) {
  if (token.type == BINARY) return 2;
  if (token.type == PREFIX && token.text == "-")
    return 1;
  throw invalid_argument("no " + token.text + " here");
}

Decimal operate(const string& sign,
                const Decimal& a,
                const Decimal& b) {
  if (sign == "+" || sign == "-")
    return addDecimals(a, b, sign == "-");
  if (sign == "*") return multiplyDecimals(a, b);
  if (sign == "^")
    throw invalid_argument("no ^ here");
  if (isZero(b.digits))
    throw domain_error("division by zero");
  if (sign != "/")
    return divideWhole(a, b, sign != "div");
  Decimal q = divideDecimals(a, b, PLACES);
  return roundDecimal(q, PLACES, HALF_UP, q.rounded);
}

Decimal perform(const Token& token,
                const Values& operands) {
  Decimal a = operands[0];
  if (token.type == BINARY)
    return trimPlaces(
        operate(token.text, a, operands[1]));
  setSign(a, !a.negative);
  return a;
}
#endif
