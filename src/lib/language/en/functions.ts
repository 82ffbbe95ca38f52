/** Powers, roots, factorials and series. {power} is a number with its exponent, such as 3⁴. */
export const functions = {
  'error.zero-to-negative':
    'A negative exponent divides by the base, and here that is zero. Change the base or the exponent.',
  'error.negative-exponent':
    'A negative exponent makes a fraction, and the integer mode has only whole numbers. Choose the decimal or the rational mode.',
  'error.fractional-exponent':
    'An exponent that is not whole asks for a root, and the rational mode has no roots. Choose the decimal mode.',
  'error.negative-base':
    'A negative number can only be raised to a whole power. For an odd root, write root(-8; 3).',
  'error.root-rational':
    'Most roots are not fractions, so the rational mode has none. Choose the decimal mode.',
  'error.root-degree': 'The degree of a root must be a whole number, 1 or more, as in root(27; 3).',
  'error.even-root':
    'A negative number has no square root, nor any other even root, since an even power is never negative. Change the sign.',
  'error.ln-domain':
    'Only a number above zero has a logarithm, since every power of e is above zero. Change the number.',
  'error.endless-integer':
    'The digits of {name} go on for ever, and the integer mode has only whole numbers. Choose the decimal mode.',
  'error.endless-rational':
    'The digits of {name} go on for ever without repeating, so no fraction holds them. Choose the decimal mode.',
  'error.factorial-whole':
    'A factorial needs a whole number. For a product such as 2.5 × 1.5 × 0.5, write falling(2.5).',
  'error.factorial-negative':
    'A negative number has no factorial. Use a whole number, 0 or more, or put the sign outside, as in -(3!).',
  'error.falling-domain':
    'falling multiplies down to the last factor above zero, so it needs a number above zero.',
  'error.gcd-whole':
    'Only whole numbers have a greatest common divisor. Round them first, as in round(2.5; 0).',
  'error.round-places':
    'The count of places must be a whole number, as in round(3.14159; 2) or round(1250; -2).',
  'error.limit-multiplications':
    'This would take more than {limit} multiplications, which is the limit. Use a smaller number, or for a power the squaring method.',
  'error.limit-function-work':
    'This would take more than {limit} cell operations, which is the limit. Ask for fewer digits, or use a bigger base or a faster method.',
  'note.unfit.root':
    'The degree of this root is too high for the method “{method}”, so logarithms were used.',

  'shortcut.zero-exponent': 'An exponent of 0 means no factors at all, and that leaves {result}.',
  'shortcut.first-power':
    'An exponent of 1 means a single factor, so the answer is the number itself: {result}.',
  'shortcut.zero': 'Zero times itself is still zero, so the answer is {result}.',
  'shortcut.one': 'One times itself is still one, so the answer is {result}.',
  'shortcut.minus-one': 'Factors of −1 cancel in pairs, so only odd or even matters. The answer is {result}.',
  'shortcut.empty-product': 'There is nothing to multiply, and a product of no factors is {result}.',
  'shortcut.one-factor': 'The next factor would not be above zero, so there is only one: {result}.',
  'shortcut.first-root': 'A root of degree 1 is the number itself: {result}.',
  'shortcut.below-two': 'Even 2 to this power is too large, so the whole part of the root is {result}.',
  'shortcut.ln-one': 'Raising e to the power 0 gives 1, so the logarithm of 1 is {result}.',
  'shortcut.near-zero':
    'The result is not zero, but it is far too small to reach the last place kept. It rounds to {result}.',
  'shortcut.near-one':
    'The size of the result differs from 1 only far past the last digit kept, so just the side it lies on matters. It rounds to {result}.',
  'shortcut.nothing-to-cut': 'The number has no digits past that place, so it stays {result}.',

  'settle.alike':
    'The true value lies between {low} and {high}. Both round to {result}, so the error in the working cannot change the answer.',
  'settle.apart':
    'The true value lies between {low} and {high}, which round differently. That is too close to call, so work it again with more digits.',

  'power.reciprocal': 'A negative exponent means dividing. Work out {power} first, then divide 1 by it.',
  'power.fraction': 'To raise a fraction to a power, raise its top and its bottom, each by itself.',
  'power.flip':
    'A negative exponent turns {a} upside down. Then raise the top and the bottom, each by itself.',
  'power.exact-root':
    'The exponent is the fraction {p}/{q}, and the root of degree {q} is exactly {root}. So the answer is {power}.',
  'squaring.start':
    'In binary, the exponent {n} is {bits}. Its first bit stands for {a} itself. For each further bit, square, which doubles the exponent.',
  'squaring.bit':
    'So far we have {power}. For the next bit, square it, which doubles the exponent to {next}.',
  'squaring.one':
    'This bit is 1, so multiply by {a} once more. That takes the exponent from {exponent} to {next}.',
  'squaring.saved': 'That took {count} multiplications, where one factor at a time takes {slow}.',
  'power.so-far': 'So {power} = {result}.',
  'power.kept': 'With the digits kept, {power} has come to {result}.',
  'power.repeated':
    '{power} is {n} factors of {a}. Start with one of them, and multiply by the rest in turn.',
  'power.repeated-divide':
    'A negative exponent means dividing. Start with 1, and do {n|one=one division|other=# divisions} by {a}.',
  'logarithm.plan-multiply':
    'This power cannot be multiplied out, but a logarithm turns it into a product. First find the logarithm of {a}.',
  'logarithm.plan-divide':
    'This root is too high to find directly, but a logarithm turns it into a division. First find the logarithm of {a}.',
  'logarithm.multiply': 'The logarithm of {a} is about {ln}. That of the power is {b} times as much.',
  'logarithm.divide': 'The logarithm of {a} is about {ln}. For that of the root, divide by {b}.',
  'logarithm.exponent': 'The answer has the logarithm {t}, so it is e to that power.',

  'factorial.start':
    '{n}! is the product of the whole numbers from 1 to {n}. Start with 1, and multiply by each in turn.',
  'falling.start':
    'Start with {a}. Each factor is 1 less than the one before, and {count} of them are above zero. Multiply from the left.',
  'falling.product': 'The product of the first {count} factors has come to {result}.',

  'round.count':
    'These digits do not show decimal places, so divide to count how many whole units of {unit} there are in the size of {a}.',
  'round.left-nothing': 'Nothing is left over, so the count stays {kept}.',
  'round.left-below-half': 'Less than half a unit is left over. This way of rounding makes the count {kept}.',
  'round.left-half': 'Exactly half a unit is left over. This way of rounding makes the count {kept}.',
  'round.left-above-half': 'More than half a unit is left over. This way of rounding makes the count {kept}.',

  'root.sign': 'An odd power keeps its sign, so the root of {a} is negative. Find the root of its size.',
  'root.exact': 'The digits of {a} are a perfect power, so the root is exact: {power} = {a}.',
  'root.move-point':
    'Moving the point by {n} places moves the root’s point by one. So move it {places|one=# place|other=# places}, and find the root of {a}.',
  'root.move-back': 'Now move the root’s point back by {places|one=# place|other=# places}: {result}.',
  'root.pairs':
    'Mark off the digits of {a} in pairs, outward from the point. Squaring doubles a number’s length, so each pair gives one digit of the root.',
  'root.groups':
    'Mark off the digits of {a} in groups of {n}, outward from the point. Each group gives one digit of the root.',
  'root.bring-pair': 'Bring down the next pair, to make {rest}.',
  'root.bring-group': 'Bring down the next group, to make {rest}.',
  'root.first':
    'Look for the largest digit whose {n|2=square|3=cube|other=power of degree #} fits into {rest}. Try {d}.',
  'root.estimate-square':
    'Double the root so far, {root}, and leave a place for the new digit: {slope}. How often that goes into {rest} suggests the digit {d}.',
  'root.estimate':
    'Each unit of the new digit adds at least {slope} to the power. How often that goes into {rest} suggests the digit {d}.',
  'root.zero':
    'Even the digit 1 would add more than {rest} to the {n|2=square|3=cube|other=power}, so this digit is 0.',
  'root.fits':
    'With this digit the {n|2=square|3=cube|other=power} grows by {sum} = {taken}, which fits into {rest}.',
  'root.over':
    'With this digit the {n|2=square|3=cube|other=power} grows by {sum} = {taken}, which is more than {rest}. Go down to {next}.',
  'root.first-fits': '{sum} = {taken}, which fits into {rest}.',
  'root.subtract': 'Write {d} in the root, and take away what it used: {original} − {taken} = {rest}.',
  'root.done-exact': 'Nothing is left, and only zeros would come down, so the root is exactly {result}.',
  'root.done-cut':
    'That is enough digits. Something is still left, so the root is a little more than {result}.',
  'newton.start-square':
    'Guess {guess}. If a guess is too large, {a} divided by it is too small, so their average is a better guess.',
  'newton.start':
    'Guess {guess}. The root is one of {n} equal factors of {a}. Take all but one to be the guess, divide to find the last, and average them.',
  'newton.partner':
    'The root lies between the guess, {guess}, and this quotient, {partner}. Average the factors.',
  'newton.guess': 'The new guess is {guess}. Each round about doubles the digits that are right.',
  'newton.test':
    'To be sure of {guess}, {n|2=square it|3=cube it|other=raise it to the power #} and compare.',
  'newton.exact': 'That is exactly {a}, so the root is exactly {guess}.',
  'newton.below':
    'That is below {a}. An average is never too small, so every digit of {guess} is right, and the root is a little more.',
  'newton.more': 'That is not {a}, so the root has more digits to come.',
  'newton.above': 'That is still above {a}, so {guess} is too large. Go round again.',

  'series.next-term': 'The next term is {term}.',
  'series.term':
    'The sum is now {sum}. The terms to come are too small to change {settled|one=its first digit|other=its first # digits}.',
  'series.early': 'The sum is now {sum}. The terms to come could still change any of its digits.',
  'series.last':
    'This term is too small to reach the last place, and so are all the rest. The sum stays {sum}.',
  'e.start':
    'e is 1 + 1/1! + 1/2! + 1/3! + … Keep the sum as one fraction, so that nothing is rounded on the way. It starts as 1/1.',
  'e.numerator':
    'To put the sum over {i}!, its top was multiplied by {i}, and the new term added 1: {numerator}. Now multiply the bottom too.',
  'e.term':
    'Up to 1/{i}!, the sum is {numerator}/{denominator}, or about {sum}. {settled|0=No digit is settled yet|one=Its first digit is settled|other=Its first # digits are settled}.',
  'e.long-term':
    'Up to 1/{i}!, the fraction is about {sum}. {settled|one=Its first digit is settled|other=Its first # digits are settled}.',
  'e.divide':
    'All the terms to come add less than one unit of place {places}. So stop, and divide, just this once.',
  'pi.plan':
    'Machin’s formula gives π as 16 arctan(1/5) − 4 arctan(1/239). Each arctangent is a series whose terms shrink fast.',
  'pi.start':
    'The series for {c} arctan(1/{q}) starts with {sum}. Keep dividing that by {square}; divide the results by 3, 5, 7…, and subtract and add them by turns.',
  'pi.combine': 'The two series came to {a} and {b}. Their difference is π.',
  'exp.halve':
    'The series is quick only for a small exponent. So take {a} and halve it {halvings|one=once|other=# times}, and make up for it later by squaring.',
  'exp.start':
    'Add up 1 + r + r²/2! + r³/3! + …, where r is {r}. Each term is the one before, times r, divided by its own number.',
  'exp.undo':
    'Squaring doubles an exponent, so undo the halving: take {sum} and square it {halvings|one=once|other=# times}.',
  'exp.square': 'After squaring {i} of {halvings}, the value is {sum}.',
  'ln.root':
    'The series is quick only near 1. A square root comes nearer, and just halves the logarithm. The root of {original} is about {y}.',
  'ln.ratio': 'The series runs on powers of u. To find u, divide 1 less than {y} by 1 more than it.',
  'ln.start': 'Add up u + u³/3 + u⁵/5 + …, where u is {u}. Each power is the one before, times u².',
  'ln.double':
    'The series gives half the logarithm, so double it{roots|0=|one=, and once more for the square root|other=, and again for each of the # square roots}.',

  'view.iterations': 'Iterations',
  'view.iterations.settled': 'settled digits are underlined',
  'view.iterations.guess': 'guess {i}',
  'view.iterations.squared': 'squared',
  'view.iterations.bounds': 'The true value is',
  'view.iterations.low': 'at least',
  'view.iterations.high': 'at most',
  'view.iterations.rounds': 'rounds to',
};
