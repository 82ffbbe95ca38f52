// Reads inputs and prints answers for the listings under test. Every array comes after its length.
#include <algorithm>
#include <iostream>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

int integer() {
  int value;
  std::cin >> value;
  return value;
}

std::string text() {
  std::string value;
  std::cin >> value;
  return value;
}

std::vector<int> cells() {
  std::vector<int> digits(integer());
  for (int& digit : digits) digit = integer();
  return digits;
}

template <class Number> std::vector<Number> several(Number (*read)()) {
  std::vector<Number> all(integer());
  for (auto& digits : all) digits = read();
  return all;
}

template <class List> List linked() {
  List list;
  for (int digit : cells()) list.pushHead(digit);
  return list;
}

template <class Decimal> Decimal decimal() {
  return {integer() != 0, cells(), integer(), integer() != 0};
}

template <class Token> std::vector<Token> tokens() {
  std::vector<Token> all(integer());
  for (Token& token : all) token = {decltype(Token::type)(integer()), text()};
  return all;
}

void print(long long value) { std::cout << value << ' '; }

void print(const std::string& value) { std::cout << value << ' '; }

template <class Decimal> auto print(const Decimal& x) -> decltype(void(x.scale)) {
  print(x.negative);
  print(x.digits.size());
  for (int digit : x.digits) print(digit);
  print(x.scale);
  print(x.rounded);
}

template <class Token> auto print(const Token& token) -> decltype(void(token.text)) {
  print(token.type);
  print(token.text);
}

template <class Item> void print(const std::vector<Item>& items) {
  print(items.size());
  for (const Item& item : items) print(item);
}

template <class List, class = decltype(List::head)> void print(const List& list) {
  print(list.length);
  decltype(List::head) below = nullptr;
  for (auto p = list.tail; p; below = p, p = p->prev) {
    if (p->next != below) print("broken-link");
    print(p->digit);
  }
  if (list.head != below) print("broken-head");
}

template <class... Values> void out(const Values&... values) {
  (print(values), ...);
  std::cout << std::endl;
}
