#include "load/integer.cpp"
#include "multiply/rows.cpp"

Big factorial(int n) {
  Big result = {1};
  for (int i = 2; i <= n; i++)
    result = multiply(result, loadInteger(i));  // @product
  return result;  // @return
}
