/** The lab: cost, rounding error and encodings. */
export const lab = {
  'lab.title': '{page} · Longhand',
  'lab.about': 'Each page asks one question, and answers it from runs made on your own machine.',
  'lab.presets': 'Presets',
  'lab.run': 'Run again',
  'lab.cancelled': 'Cancelled. Only the runs that had ended are shown.',
  'lab.csv': 'Download CSV',
  'lab.digits': 'Decimal digits',
  'lab.plot': 'A plot of “{y}” against “{x}”.',
  'lab.mistakes.question': 'What goes wrong, and on which numbers?',
  'lab.mistakes.about': 'The mistakes that programs and pupils really make, each beside the right working.',

  'lab.cost.question': 'What does a longer number cost?',
  'lab.cost.about':
    'Time, digit operations and memory against length, for any method, base and layout. See where Karatsuba and the FFT overtake the school method.',
  'lab.cost.preset.crossover': 'Faster products',
  'lab.cost.preset.operations': 'The four operations',
  'lab.cost.preset.division': 'Ways to divide',
  'lab.cost.preset.bases': 'Bigger bases',
  'lab.cost.preset.layouts': 'Array or list',
  'lab.cost.preset.thousand': 'A thousand of each',
  'lab.cost.choose': 'Choose methods, bases and layouts',
  'lab.cost.sizes': 'Lengths',
  'lab.cost.sizes.growing': 'Doubling',
  'lab.cost.sizes.pairs': 'Five pairs, a thousand times each',
  'lab.cost.budget': 'Stop once a run takes (ms)',
  'lab.cost.too-many':
    'A plot has room for {limit} lines, so only the first {limit} of your {count} are run.',
  'lab.cost.method': 'Method',
  'lab.cost.base': 'Base {base}',
  'lab.cost.digits-of': 'Digits of {name}',
  'lab.cost.time': 'Time (ms)',
  'lab.cost.time-thousand': 'Time for a thousand (ms)',
  'lab.cost.slowest': 'Slowest time (ms)',
  'lab.cost.operations': 'Digit operations',
  'lab.cost.reads': 'Reads',
  'lab.cost.writes': 'Writes',
  'lab.cost.allocations': 'Allocations',
  'lab.cost.shifts': 'Cells shifted',
  'lab.cost.bytes': 'Memory (bytes, estimated)',
  'lab.cost.slope': 'slope {slope}',
  'lab.cost.runs': 'Every run',
  'lab.cost.time.at': 'By the clock, {fast} overtakes {school} at about {digits|one=# digit|other=# digits}.',
  'lab.cost.time.between':
    'By the clock, {fast} overtakes {school} somewhere between {from} and {digits|one=# digit|other=# digits}.',
  'lab.cost.time.unclear':
    'At {digits|one=# digit|other=# digits}, the times of {fast} and {school} overlap, so they do not show which is faster.',
  'lab.cost.time.always':
    '{fast} is faster than {school} from the first length compared, {digits|one=# digit|other=# digits}.',
  'lab.cost.time.never':
    'By the clock, {fast} has not overtaken {school} at {digits|one=# digit|other=# digits}.',
  'lab.cost.operations.at':
    '{fast} takes fewer digit operations than {school} from about {digits|one=# digit|other=# digits}.',
  'lab.cost.operations.always':
    '{fast} takes fewer digit operations than {school} from the first length compared, {digits|one=# digit|other=# digits}.',
  'lab.cost.operations.never':
    '{fast} still takes no fewer digit operations than {school} at {digits|one=# digit|other=# digits}.',
  'lab.cost.doubling': '{name}: twice the digits take {factor} times the digit operations.',
  'lab.cost.fewest':
    'At {digits|one=# digit|other=# digits}, {least} takes the fewest digit operations: {low}, against {high} for {most}.',
  'lab.cost.pair':
    'On {a} and {b} digits, one run takes from {low} digit operations for {least} to {high} for {most}.',
  'lab.cost.pair-alone': 'On {a} and {b} digits, one run takes {low} digit operations.',
  'lab.cost.quickest':
    'At {digits|one=# digit|other=# digits}, {least} takes {low} ms and {most} takes {high} ms.',
  'lab.cost.thousand':
    'On {a} and {b} digits, a thousand runs take {low} ms for {least}, and {high} ms for {most}.',
  'lab.cost.thousand-alone': 'On {a} and {b} digits, a thousand runs take {low} ms.',
  'lab.cost.most-bytes':
    'At {digits|one=# digit|other=# digits}, {most} needs the most bytes: {high} against {low}.',
  'lab.cost.most-allocations': '{most} allocates most often: {high} against {low}.',
  'lab.cost.most-shifts': '{most} shifts the most cells: {high} against {low}.',
  'lab.cost.level': '{measure}: {low} for each.',
  'lab.cost.unfit': '{name} stops short: the method does not fit such operands, or this base.',
  'lab.cost.slow': '{name} stops short: a thousand runs would take too long.',
  'lab.cost.unsteady':
    'These times are uneven, so the machine was probably busy. Run again for better ones; the counts will not change.',
  'lab.cost.how': 'How this is measured',
  'lab.cost.how-slope':
    'The slope is fitted to the four longest runs. At slope 1, twice the digits cost twice as much; at slope 2, four times. A line ends where one run passed the time allowed.',
  'lab.cost.how-methods':
    'Convolution is the school method with its carrying left to the end. Karatsuba hands it operands of up to {leaf} cells, so Karatsuba is compared only above that. Division finds a whole quotient and a remainder, so it ends at once if the divisor is the longer.',
  'lab.cost.how-counts':
    'Counts are for one run. A digit operation is one read or write of a cell. Karatsuba’s additions count, and so does each FFT butterfly, as two reads and two writes. Shifts are counted apart. Not counted: copying a whole number, a look at its top digit, and the FFT’s single passes to load, shuffle, multiply and round its points.',
  'lab.cost.how-time':
    'Times are taken with the counting switched off, and change with the machine and its load. Memory is an estimate for the operands and the result alone, as C++ would hold them: 4 bytes to a cell, or 24 to a node.',

  'lab.rounding.question': 'How many digits can you trust?',
  'lab.rounding.about':
    'One calculation at rising precisions, in fixed and floating point and in the machine’s own double, with its wrong digits marked.',
  'lab.rounding.preset.power': 'a^40 on 30 digits',
  'lab.rounding.preset.falling': 'falling(a) on 30 digits',
  'lab.rounding.preset.cancellation': 'Cancellation',
  'lab.rounding.preset.order': 'The order of a sum',
  'lab.rounding.preset.tenths': '0.1 + 0.2',
  'lab.rounding.versus': 'A second way (optional)',
  'lab.rounding.double': 'Machine double',
  'lab.rounding.reference': 'Reference',
  'lab.rounding.precision': 'Precision',
  'lab.rounding.axis': 'Precision (digits, or places)',
  'lab.rounding.value': 'Value',
  'lab.rounding.right': 'Right digits',
  'lab.rounding.relative': 'Relative error',
  'lab.rounding.absolute': 'Absolute error',
  'lab.rounding.tiny': 'too small to measure',
  'lab.rounding.float.right':
    'Floating point with {precision|one=# digit|other=# digits} gets {right|0=none|other=#} of them right.',
  'lab.rounding.float.exact': 'Decimal floating point with {precision|one=# digit|other=# digits} is exact.',
  'lab.rounding.float.fails': 'Floating point with {precision|one=# digit|other=# digits} gives no answer.',
  'lab.rounding.versus.right': 'Written the second way, it gets {right|0=none|other=#} right.',
  'lab.rounding.versus.exact': 'Written the second way, it is exact.',
  'lab.rounding.versus.fails': 'Written the second way, it gives no answer.',
  'lab.rounding.double.right':
    'The machine’s binary double gets {right|0=no digit|one=# digit|other=# digits} right.',
  'lab.rounding.double.exact': 'The machine’s binary double is exact.',
  'lab.rounding.double.fails': 'The machine’s binary double gives no answer.',
  'lab.rounding.lost': 'It gives {value}, as a double does after dividing by zero or passing about 1e308.',
  'lab.rounding.slow': 'Stopped, as this takes too long. Smaller numbers are quicker.',
  'lab.rounding.unsettled':
    'The reference did not settle as its precision rose, as happens when the true value is zero. Treat these errors with care.',
  'lab.rounding.how':
    'A digit is underlined as wrong when the error is at least one unit in its place. The reference has 100 digits: it comes from exact fractions, or else from two longer runs that agree.',

  'lab.encodings.question': 'What does a number look like in memory?',
  'lab.encodings.about':
    'One number in five encodings, byte by byte, and what 32-bit and 64-bit types make of it. Step through an addition in each.',
  'lab.encodings.preset.billions': 'Past 32 bits',
  'lab.encodings.preset.year': 'A small number',
  'lab.encodings.preset.negative': 'Below zero',
  'lab.encodings.preset.huge': 'Past 64 bits',
  'lab.encodings.preset.tenth': 'One tenth',
  'lab.encodings.number': 'Number',
  'lab.encodings.too-long': 'This is too long to show byte by byte. Use at most {limit} digits.',
  'lab.encodings.sizes':
    '{value} takes {characters|one=# byte|other=# bytes} as characters, {packed} packed and {binary} in binary.',
  'lab.encodings.holders': 'It fits exactly in {count|0=none|6=all|other=#} of the six machine types.',
  'lab.encodings.places':
    'Unpacked, packed and binary store no point: the program must remember that {places|one=# digit lies|other=# digits lie} after it.',
  'lab.encodings.bytes': 'Byte by byte, the top one first',
  'lab.encodings.encoding': 'Encoding',
  'lab.encodings.size': 'Bytes',
  'lab.encodings.contents': 'In hexadecimal',
  'lab.encodings.characters': 'Characters',
  'lab.encodings.characters.about': 'A digit’s code is the digit plus 48, which is 30 in hexadecimal.',
  'lab.encodings.unpacked': 'Unpacked decimal',
  'lab.encodings.unpacked.about': 'A byte to a digit. A D in the last byte means minus.',
  'lab.encodings.packed': 'Packed decimal',
  'lab.encodings.packed.about':
    'A digit to each nibble, or half byte. The last is the sign: C plus, D minus.',
  'lab.encodings.binary': 'Binary',
  'lab.encodings.binary.about': 'Two’s complement: the top bit counts as negative.',
  'lab.encodings.floating': 'Floating point',
  'lab.encodings.floating.about':
    'A double: a sign bit, 11 bits of exponent (underlined) and 52 of fraction.',
  'lab.encodings.inexact': 'exact to 15 digits',
  'lab.encodings.types': 'In the machine’s own types',
  'lab.encodings.type': 'Type',
  'lab.encodings.holds': 'Holds',
  'lab.encodings.fate': 'What happened',
  'lab.encodings.exact': 'Exact',
  'lab.encodings.cut': 'Fraction dropped',
  'lab.encodings.wrapped': 'Wrapped around',
  'lab.encodings.rounded': 'Rounded',
  'lab.encodings.overflow': 'Overflowed',

  'lab.sum.title': 'An addition, step by step',
  'lab.sum.first': 'First number',
  'lab.sum.second': 'Second number',
  'lab.sum.unfit':
    'Use two numbers that are not negative, with at most {limit} digits each once their points are lined up.',
  'lab.sum.start': 'Here are {x} and {y}, as they are stored. Add them from the right.',
  'lab.sum.start-places':
    'Move both points {places|one=# place|other=# places} to the right, and add the whole numbers {x} and {y}.',
  'lab.sum.done': 'Read back in decimal, the sum is {sum}.',
  'lab.sum.decode':
    '{p} and {q} are codes, not digits. Take 48 from each, then add: {x} + {y} + {carry} = {t}.',
  'lab.sum.decode-one': 'Only one code is left, {p}. Take 48 from it, then add: {x} + {y} + {carry} = {t}.',
  'lab.sum.decode-none': 'No codes are left, but the carry {carry} needs a character of its own.',
  'lab.sum.encode': 'Add 48 to make {sum} a character again: store the code {code}.',
  'lab.sum.encode-carry':
    'Of {t}, keep {sum} and carry 1. Add 48 to make it a character: store the code {code}.',
  'lab.sum.byte': '{x} + {y} + {carry} = {sum}. These bytes are the digits themselves, so store it as it is.',
  'lab.sum.byte-carry':
    '{x} + {y} + {carry} = {t}. A byte could hold that, but it is no digit: keep {sum} and carry 1.',
  'lab.sum.nibble': '{x} + {y} + {carry} = {t}, or {bits} in binary. That is a digit, so it stands.',
  'lab.sum.nibble-over':
    '{x} + {y} + {carry} = {t}, or {bits} in binary. That is no digit: a nibble carries at 16, and we need it to at 10.',
  'lab.sum.six':
    'Add 6, to skip the six unused codes: {t} + 6 = {corrected}, or {bits}. The top bit is carried, and {sum} stays.',
  'lab.sum.bit': '{x} + {y} + {carry} = {sum}, which fits in one bit.',
  'lab.sum.bit-carry':
    '{x} + {y} + {carry} = {t}, or {bits} in binary. Keep {sum} and carry 1 to the next bit.',
  'lab.sum.float-start': 'A 32-bit float keeps 24 bits and a power of two. These two hold {x} and {y}.',
  'lab.sum.align':
    'The exponents must match, so shift the smaller number {places|one=# place|other=# places} right. Three spare bits catch what falls off; the last is 1 if any 1 got that far.',
  'lab.sum.aligned': 'The exponents already match, so nothing has to shift.',
  'lab.sum.significands':
    'Add the two rows of bits as whole numbers, with their carries. The exponent stays.',
  'lab.sum.normalise':
    'The sum had two bits before the point, so shift it one place right and add 1 to its exponent.',
  'lab.sum.round-none': 'The spare bits are {bits}, so the sum fits in 24 bits with no rounding.',
  'lab.sum.round-down': 'The spare bits were {bits}, less than half of the last bit kept, so drop them.',
  'lab.sum.round-up': 'The spare bits were {bits}, more than half of the last bit kept, so round up.',
  'lab.sum.round-tie-down':
    'The spare bits were {bits}, just half. A tie must end in 0, and this does, so drop them.',
  'lab.sum.round-tie-up': 'The spare bits were {bits}, just half. A tie must end in 0, so round up.',
  'lab.sum.float-done': 'Read back in decimal, the float holds {sum}. The true sum is {truth}.',
};
