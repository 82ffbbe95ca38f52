/** The school methods on whole numbers. {place} is “Tens”; {to}, {from} and {the} are its other forms. */
export const school = {
  'column.alone': '{place}: {sum} is alone in its column. Write {digit}.',
  'column.write': '{place}: {sum} = {total}. Write {digit}.',
  'column.write-last': '{place}: {sum} = {total}. Write its last digit, {digit}.',
  'column.carry': '{place}: {sum} = {total}, too much for one digit. Keep {digit} and carry {carry} {to}.',
  'column.last-carry': 'No digits are left, but the carry {carry} is. It becomes a new top digit.',
  'column.trim':
    '{zeros|one=A zero in front says nothing, so drop it|other=The # zeros in front say nothing, so drop them}.',

  'add.start': 'Add {a} and {b} one column at a time. Start on the right, because carries move left.',

  'compare.start': 'Which is larger, {a} or {b}? Look at their lengths first.',
  'compare.start-subtract': 'We can only take the smaller from the larger, so first compare {a} and {b}.',
  'compare.longer':
    '{larger} has {more|one=# digit|other=# digits} and {smaller} has only {fewer}. The longer number is the larger.',
  'compare.reaches-higher':
    'The first digit of {larger} stands in a higher place than that of {smaller}, so it is the larger.',
  'compare.same-length':
    'Both have {digits|one=# digit|other=# digits}, so look from the left for the first difference.',
  'compare.same-reach': 'Both begin in the same place, so look from the left for the first difference.',
  'compare.tie': '{place}: {x} and {y} are the same, so this column decides nothing.',
  'compare.differs':
    '{place}: {x} {sign} {y}. Nothing further right can outweigh that, so {larger} is the larger.',
  'compare.equal': 'Every digit is the same, so the numbers are equal.',

  'subtract.start': 'Take {b} from {a} one column at a time, starting on the right.',
  'subtract.column': '{place}: {x} − {y} = {digit}.',
  'subtract.alone': '{place}: nothing is taken from {x}. Write {digit}.',
  'ripple.short': '{place}: we cannot take {y} from {x}, so borrow from the next column.',
  'ripple.short-zero':
    '{place}: we cannot take {y} from {x}, and the next column has nothing to lend. Look further left.',
  'ripple.borrow':
    'Borrow {one} {from}, leaving {lent}. In {the} it is worth {worth}, and {had} + {worth} = {received}.',

  'rows.start': 'Multiply {a} by each digit of {b} in turn, one row for each. Then add the rows.',
  'rows.start-one': 'Multiply each digit of {a} by {b}, starting on the right.',
  'rows.first-row': 'Start a row for {a} {times} {y}.',
  'rows.next-row':
    'Next, {a} {times} {y}. This digit stands in {the}, so its row starts {shift|one=one place|other=# places} to the left.',
  'rows.last-carry': 'No digits are left to multiply, so the carry {carry} goes at the front of the row.',
  'rows.row': 'The row is done: {a} {times} {y} = {row}.',
  'rows.shifted-row': 'The row is done: {a} {times} {y} = {row}. With its shift it is worth {worth}.',
  'rows.zero-row': 'Anything times zero is zero, so this row is just {row}.',
  'rows.add': 'Now add the {rows|one=row|other=# rows}, one column at a time.',
  'rows.add-page': 'Add {rows|one=this row|other=these # rows} to the total so far, one column at a time.',

  'divide.start': 'Divide {a} by {b}. Division starts on the left, because what is left over moves right.',
  'divide.take': 'Take digits from the left until {b} fits into them: {rest}.',
  'divide.take-all': 'No shorter part is large enough for {b}, so take all the digits: {rest}.',
  'divide.zero': '{b} does not fit into {rest}. Write {zero} in the quotient, to hold this place.',
  'divide.bring-down': 'Bring down the next digit, {x}, to make {rest}.',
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
  'long.fits': 'How many times does {b} fit into {rest}? {q} {count|one=time|other=times}.',
  'long.estimate':
    'How many times does {b} fit into {rest}? Guess from the leading digits: {divisorTop} into {top} suggests {q}.',
  'long.estimate-capped':
    'How many times does {b} fit into {rest}? Nearly {base}, so try the largest digit, {q}.',
  'long.multiply': '{q} {times} {b} = {taken}. Write it under {rest}.',
  'long.too-much': '{q} {times} {b} = {taken}, which is more than {rest}. The guess was too high.',
  'long.correct': 'Try one less: {q} {times} {b} = {taken}, and that fits into {rest}.',
  'long.correct-again': 'Try one less: {q} {times} {b} = {taken}, which is still more than {rest}.',
  'long.subtract': '{original} − {taken} = {rest}. That is less than {b}, so the digit {q} is right.',
};
