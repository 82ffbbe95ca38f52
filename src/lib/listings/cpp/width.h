#ifndef WIDTH_H
#define WIDTH_H
#include "big.h"

// Characters to a cell. BASE is a power of ten.
int width() { return to_string(BASE).size() - 1; }
#endif
