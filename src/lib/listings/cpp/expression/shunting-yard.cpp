#ifndef SHUNTING_YARD_CPP
#define SHUNTING_YARD_CPP
#include "expression/token.h"

void moveTop(Tokens& stack, Tokens& queue) {
  queue.push_back(stack.back());
  stack.pop_back();
}

// The expression must be well formed.
Tokens shuntingYard(const Tokens& tokens) {
  Tokens stack, queue;  // @start
  for (size_t i = 0; i < tokens.size(); i++) {
    Token token = tokens[i];
    switch (token.type) {
    case NUMBER: case CONSTANT: case POSTFIX:
      queue.push_back(token);  // @output
      break;
    case CLOSE: case SEPARATOR:
      while (stack.back().type != OPEN)
        moveTop(stack, queue);  // @unwind
      if (token.type == SEPARATOR) break;
      stack.pop_back();  // @close
      if (!stack.empty() &&
          stack.back().type == FUNCTION)
        moveTop(stack, queue);  // @function
      break;
    default:
      while (token.type == BINARY &&
             !stack.empty() &&
             goesFirst(stack.back(), token))
        moveTop(stack, queue);  // @pop
      stack.push_back(token);  // @push
    }
  }
  while (!stack.empty())
    moveTop(stack, queue);  // @flush
  return queue;  // @return
}
#endif
