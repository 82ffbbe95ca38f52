/** The greatest common divisor. */
export const gcd = {
  'error.gcd-whole':
    'Only whole numbers have a greatest common divisor. Round them first, as in round(2.5; 0).',

  'euclid.start':
    'Find the greatest common divisor of {a} and {b}. Whatever divides both also divides their remainder.',
  'euclid.divide':
    '{a} = {quotient} {times} {b} + {remainder}. Go on with {b} and the remainder, {remainder}.',
  'euclid.exact': '{a} = {quotient} {times} {b}, and nothing remains.',
  'euclid.done': 'The last divisor, {result}, is the greatest common divisor.',
  'euclid.zero': 'Every number divides 0, so the answer is the other number: {result}.',
};
