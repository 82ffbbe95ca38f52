#ifndef POSTFIX_CPP
#define POSTFIX_CPP
#include "expression/apply.h"

// For base 10, and + - * / div mod only.
Decimal evaluatePostfix(const Tokens& queue) {
  Values values;  // @start
  for (size_t i = 0; i < queue.size(); i++) {
    Token token = queue[i];
    if (token.type == NUMBER) {
      values.push_back(valueOf(token));  // @value
      continue;
    }
    auto from = values.end() - arity(token);
    Values operands(from, values.end());  // @apply
    values.erase(from, values.end());  // @apply
    Decimal result = perform(token, operands);
    values.push_back(result);  // @answer
  }
  return values[0];  // @return
}
#endif
