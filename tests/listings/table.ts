// To add a C++ listing:
// 1. Write src/lib/listings/cpp/<routine>.cpp (or <routine>.list.cpp, on linked nodes). Include "big.h"
//    (or "list.h") and the routines it calls; a file that is included needs an #ifndef guard. End a line
//    with `// @label` for each label of the routine, and for `return`. Name variables as the steps do.
// 2. Add a row to its family's file in rows/; it serves both listings. Its `cpp` reads the `inputs` in order,
//    with number(), integer() and the others in harness.h, and prints with out(…) what `engine` returns.
//    The engine gets each array of cells as Digits.
import type { Row } from './harness.ts';

const families = import.meta.glob('./rows/*.ts', { eager: true, import: 'rows' });

export const TABLE: Record<string, Row> = Object.assign({}, ...Object.values(families));
