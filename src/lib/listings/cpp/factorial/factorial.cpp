#include "multiply/small.cpp"

Big factorial(int n) {
  Big result = {1};
  for (int i = 2; i <= n; i++)
    result = multiplySmall(result, i);  // @product
  return result;  // @return
}
