/** Division of whole numbers, and carrying it on past the point. {place} is “Tens”. */
export const divide = {
  'option.divide': 'Divide by',
  'option.divide.long': 'Long division',
  'option.divide.subtract': 'Repeated subtraction',
  'option.divide.short': 'Short division',
  'option.divide.newton': 'Newton’s reciprocal',

  'divide.start':
    'Divide {a} by {b}. Share out the largest places first: what is left of each is exchanged for smaller ones.',
  'divide.take':
    'Take digits from the left until {b} fits into them: {rest}. They end in {place}, so the quotient starts there.',
  'divide.take-one': 'There is only one digit to take: {rest}.',
  'divide.take-all': 'No shorter part is large enough for {b}, so take all the digits: {rest}.',
  'divide.zero': '{b} does not fit into {rest}. Write {zero} in the quotient, to hold this place.',
  'divide.bring-down': 'Bring down the next digit, {x}, to make {rest}.',
  'divide.exchange':
    '{place}: what was left over, {left}, is worth {worth} here. Bring down {x} to make {rest}.',
  'divide.pass-point':
    'The digits have run out, but something remains. Pass the point and bring down a {x} to make {rest}.',
  'divide.bring-zero': 'Something still remains, so bring down a {x} to make {rest}.',
  'divide.period':
    'The remainder {rest} has come up before, so the last {period|one=digit repeats|other=# digits repeat} for ever. That is the period.',
  'divide.repeat':
    'There is no need to divide any more: copy the period into the {copied|one=place|other=# places} still wanted.',
  'divide.done': 'Nothing remains and no digits are left, so the quotient is exactly {quotient}.',
  'divide.done-whole': 'No digits are left. The quotient is {quotient} and the remainder is {rest}.',
  'divide.enough': 'We have {quotient}…, which goes past the last place wanted. That is enough to round.',
  'divide-long.fits':
    'How many times does {b} fit into {rest}? {q} {count|one=time|other=times}: that makes {taken}, and the next multiple, {next}, is too much.',
  'divide-long.rough': 'How many times does {b} fit into {rest}? A rough division suggests {q}.',
  'divide-long.estimate':
    'How many times does {b} fit into {rest}? Leading digits matter most, so cover the last {covered|one=digit|other=# digits} of each: {divisorTop} into {top} suggests {q}.',
  'divide-long.estimate-capped':
    'How many times does {b} fit into {rest}? Going by the leading digits, {divisorTop} into {top}, nearly {base}. So try the largest digit, {q}.',
  'divide-long.multiply': '{q} {times} {b} = {taken}. Write it under {rest}.',
  'divide-long.too-much': '{q} {times} {b} = {taken}, which is more than {rest}. The guess was too high.',
  'divide-long.correct': 'Try one less: {q} {times} {b} = {taken}, and that fits into {rest}.',
  'divide-long.correct-again': 'Try one less: {q} {times} {b} = {taken}, which is still more than {rest}.',
  'divide-long.subtract': '{original} − {taken} = {rest}. That is less than {b}, so the digit {q} is right.',
  'divide-long.multiples': 'Multiples of {b}',
  'divide-long.have': 'we have',

  'divide-short.start':
    'Divide {a} by {b} one digit at a time, from the left. Only the remainders are noted down.',
  'divide-short.digit': '{place}: we have {t}.',
  'divide-short.carried': '{place}: with what was left over, we have {carried} {times} {base} + {x} = {t}.',
  'divide-short.goes': 'The divisor {k} goes into it {count|one=# time|other=# times}, so write {q}.',
  'divide-short.goes-exactly':
    'The divisor {k} goes into it exactly {count|one=# time|other=# times}, so write {q}.',
  'divide-short.zero': 'The divisor {k} does not go into it, so write {q}.',
  'divide-short.remainder': '{t} − {q} {times} {k} = {rest}, so {rest} is left over.',
  'divide-short.all-left': 'Nothing was taken, so all of {rest} is left over.',

  'divide-subtract.start':
    'Divide {a} by {b} with no guessing: keep taking {b} away, and count. Start on the left.',
  'divide-subtract.subtract':
    '{b} fits, so take it away: {original} − {b} = {rest}. The tally is now {tally}.',
  'divide-subtract.label': 'Tally: {tally}',
  'divide-subtract.count':
    '{rest} is less than {b}, so stop. The tally, {q}, is the next digit of the quotient.',

  'reciprocal.start':
    'To divide by {b}, multiply by its reciprocal x. The quotient may have {wanted|one=# digit|other=# digits}, so x must be good to as many.',
  'reciprocal.point': 'Leave the point out until the end.',
  'reciprocal.pad':
    'To reach past the point, put {zeros|one=a zero|other=# zeros} after the dividend, making {a}. The point goes back in at the end.',
  'reciprocal.guess':
    'A small division by the leading digits gives a first guess at x: {x}. We rely on its first digit only.',
  'reciprocal.check': 'Test x: {working}. The true reciprocal would give exactly 1.',
  'reciprocal.improve':
    'To make up for the miss, multiply x by 2 − {product} = {factor}. Then {working}, which is good to at least {good|one=# digit|other=# digits}.',
  'reciprocal.estimate':
    'x is good enough, so multiply: {working}. The whole part, {quotient}, is our quotient.',
  'reciprocal.multiply': 'That may be out by one, so multiply back: {quotient} {times} {b} = {taken}.',
  'reciprocal.lower': 'Try one less: {quotient} {times} {b} = {taken}.',
  'reciprocal.over': 'That is more than {a}, so the quotient is too high.',
  'reciprocal.subtract': 'What remains is {a} − {taken} = {rest}.',
  'reciprocal.raise': 'Add one, making {quotient}, and take {b} away once more. That leaves {rest}.',
  'reciprocal.under': '{b} still fits into that, so the quotient is too low.',
  'reciprocal.right': 'That is less than {b}, so the quotient is right.',
  'reciprocal.key': 'The shaded digits can be relied on.',
  'reciprocal.raised': 'One more: {quotient}, leaving {rest}',
  'reciprocal.quotient': 'Quotient: {quotient}',
  'reciprocal.done': 'Nothing remains, so the quotient is exactly {quotient}.',
  'reciprocal.done-whole': 'The quotient is {quotient} and the remainder is {rest}.',

  'error.division-by-zero': 'This divides by zero, which has no answer. Change the divisor.',

  'note.unfit.divide':
    'The method “{method}” needs a smaller divisor or base than this, so the default method was used.',
};
