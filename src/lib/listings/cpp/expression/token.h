#ifndef TOKEN_H
#define TOKEN_H
#include <string>
#include <vector>
using namespace std;

enum Type {
  NUMBER, CONSTANT, BINARY, PREFIX, POSTFIX,
  FUNCTION, OPEN, CLOSE, SEPARATOR
};

struct Token {
  Type type;
  string text;
};
using Tokens = vector<Token>;

// A bracket or a function gives way to nothing.
int precedence(const Token& token) {
  if (token.type == PREFIX) return 3;
  if (token.type != BINARY) return 0;
  const string& text = token.text;
  if (text == "+" || text == "-") return 1;
  return text == "^" ? 4 : 2;
}

// Among equals the left one goes first,
// except for powers.
bool goesFirst(const Token& waiting,
               const Token& next) {
  int left = precedence(waiting);
  int right = precedence(next);
  if (left != right) return left > right;
  return next.text != "^";
}
#endif
