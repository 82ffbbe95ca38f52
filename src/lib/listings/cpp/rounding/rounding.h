#ifndef ROUNDING_H
#define ROUNDING_H
enum Rounding {
  HALF_UP, HALF_EVEN, HALF_DOWN,
  UP, DOWN, CEILING, FLOOR
};

// Whether the last digit kept goes up by one.
// first is the first digit cut, and more says
// whether any after it is not zero.
bool roundsAway(Rounding way, bool negative,
                bool odd, int first,
                bool more) {
  if (first == 0 && !more) return false;
  if (way == UP) return true;
  if (way == DOWN) return false;
  if (way == CEILING) return !negative;
  if (way == FLOOR) return negative;
  if (first != 5 || more) return first >= 5;
  if (way == HALF_EVEN) return odd;
  return way == HALF_UP;
}
#endif
