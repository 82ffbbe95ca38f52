#include "decimals/add-decimals.cpp"
#include "float/normalise-float.cpp"

// Keeps size places of x, and puts a sticky 1
// after them for all that is lost.
void cutToRegister(Decimal& x, int size) {
  Big& d = x.digits;
  int cut = min(x.scale - size, length(d));
  d.erase(d.begin(), d.begin() + cut);
  d.insert(d.begin(), 1);
  x.scale = size + 1;
}

// x and y have at most t digits.
Decimal addFloats(Decimal x, Decimal y,
                  bool minus, int t,
                  Rounding way) {
  int ea = exponentOf(x), eb = exponentOf(y);  // @start
  Decimal a = timesTenTo(x, -ea);  // @start
  Decimal b = timesTenTo(y, -eb);  // @start
  int size = max(2 * t, t + 2);
  int shift = max(ea - eb, eb - ea);  // @exponents
  int exponent = max(ea, eb);  // @exponents
  Decimal& small = ea < eb ? a : b;
  if (isZero(a.digits) || isZero(b.digits)) {  // @zero
    exponent = ea + eb;  // @zero
  } else {
    small.scale += shift;  // @slide
    if (small.scale > size)  // @sticky @far
      cutToRegister(small, size);  // @sticky @far
  }
  Decimal sum = addDecimals(a, b, minus);
  // Zeros that lead the sum have cancelled.
  int lost = max(-exponentOf(sum), 0);  // @cancel
  return normaliseFloat(  // @return
      timesTenTo(sum, lost), exponent - lost,  // @return
      t, way, false);  // @return
}
