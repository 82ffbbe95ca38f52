using Tokens = vector<string>;

bool isNumber(const string& token) {
  return token[0] >= '0' && token[0] <= '9';
}

// "12*(3+4)" gives 12, *, (, 3, +, 4 and ).
Tokens tokensOf(const string& text) {
  Tokens tokens;
  for (char character : text) {
    string token(1, character);
    if (isNumber(token) && !tokens.empty() && isNumber(tokens.back())) tokens.back() += token;
    else if (character > ' ') tokens.push_back(token);
  }
  return tokens;
}

// x + y, x - y or x * y. A Decimal with no places is a whole number with a sign.
Decimal calculate(const Decimal& x, const string& sign, Decimal y) {
  if (sign == "*") {
    Big digits = multiply(x.digits, y.digits);
    return {x.negative != y.negative && !isZero(digits), digits, x.scale + y.scale};
  }
  if (sign == "-") y.negative = !y.negative && !isZero(y.digits);
  return addDecimals(x, y);
}

// @solution
// An opening bracket ranks lowest, so no operator sends it out.
int rankOf(const string& token) {
  if (token == "(") return 0;
  return token == "*" ? 2 : 1;
}

// @starter
// @end
// 2 + 3 * 4 gives 2 3 4 * +.
Tokens toPostfix(const Tokens& tokens) {
  Tokens queue, waiting;
  // @solution
  for (const string& token : tokens) {
    if (isNumber(token)) {
      queue.push_back(token);
    } else if (token == "(") {
      waiting.push_back(token);
    } else {
      while (!waiting.empty() && rankOf(waiting.back()) >= rankOf(token)) {
        queue.push_back(waiting.back());
        waiting.pop_back();
      }
      if (token == ")") waiting.pop_back();
      else waiting.push_back(token);
    }
  }
  queue.insert(queue.end(), waiting.rbegin(), waiting.rend());
  // @starter
  // TODO: send numbers to the queue, and let each operator wait for its turn.
  // @end
  return queue;
}

// The value of tokens that are in postfix order.
Decimal evaluate(const Tokens& queue) {
  vector<Decimal> values;
  // @solution
  for (const string& token : queue) {
    if (isNumber(token)) {
      values.push_back(loadDecimal(token));
    } else {
      Decimal y = values.back();
      values.pop_back();
      values.back() = calculate(values.back(), token, y);
    }
  }
  return values.back();
  // @starter
  // TODO: push each number, and let each operator calculate with the top two values.
  return values.empty() ? loadDecimal("0") : values.back();
  // @end
}

int main() {
  string text;
  getline(cin, text);
  printDecimal(evaluate(toPostfix(tokensOf(text))));
  cout << '\n';
}
