/** The series for e, π, exp and ln. */
export const series = {
  'error.ln-domain':
    'Only a number above zero has a logarithm, since every power of e is above zero. Change the number.',

  'shortcut.ln-one': 'Raising e to the power 0 gives 1, so the logarithm of 1 is {result}.',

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
};
