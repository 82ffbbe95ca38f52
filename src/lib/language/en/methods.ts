/** The other ways to add, subtract and divide. {place} is “Tens”; {to} and {from} are its other forms. */
export const methods = {
  'two-pass.start-add': 'Start from a copy of {a}, and add each column of {b} to it. The carries can wait.',
  'two-pass.start-subtract':
    'Start from a copy of {a}, and take each column of {b} from it. The borrowing can wait.',
  'two-pass.add': '{place}: {x} + {y} = {t}.',
  'two-pass.too-much': '{place}: {x} + {y} = {t}. That is too much for one digit, but let it stand for now.',
  'two-pass.too-little': '{place}: {x} − {y} = {t}. A digit cannot be negative, but let it stand for now.',
  'two-pass.settle-add':
    'The first pass is done. Now settle the columns from the right, because a carry may overfill the next one.',
  'two-pass.settle-subtract':
    'The first pass is done. Now settle the columns from the right, because a loan may leave the next one short.',
  'two-pass.keep': '{place}: {t} is a proper digit, so it stays.',
  'two-pass.carry':
    '{place}: {t} = {base} + {digit}. Keep {digit} and carry {one} {to}, making {next} there.',
  'two-pass.borrow':
    '{place}: {t} is below zero. Borrow {one} {from}, leaving {next} there. Here it is worth {base}, and {t} + {base} = {digit}.',

  'borrow.pay': '{place}: pay back what was borrowed. {sum} = {t}.',
  'borrow.short': '{place}: {sum} = {t}, which is below zero.',
  'borrow.pay-short': '{place}: pay back what was borrowed. {sum} = {t}, which is below zero again.',
  'borrow.borrow':
    'Borrow {one} {from}, to be paid back next. Here it is worth {base}: {t} + {base} = {digit}. Write {digit}.',

  'short.start': 'Divide {a} by {b} one digit at a time, from the left. Only the remainders are noted down.',
  'short.digit': '{place}: we have {t}.',
  'short.carried': '{place}: with what was left over, we have {carried} {times} {base} + {x} = {t}.',
  'short.goes': '{k} goes into it {count|one=# time|other=# times}, so write {q}.',
  'short.goes-exactly': '{k} goes into it exactly {count|one=# time|other=# times}, so write {q}.',
  'short.zero': '{k} does not go into it, so write {q}.',
  'short.remainder': '{t} − {q} {times} {k} = {rest}, so {rest} is left over.',
  'short.all-left': 'Nothing was taken, so all of {rest} is left over.',

  'tally.start': 'Divide {a} by {b} with no guessing: keep taking {b} away, and count. Start on the left.',
  'tally.subtract': '{b} fits, so take it away: {original} − {b} = {rest}. The tally is now {tally}.',
  'tally.label': 'Tally: {tally}',
  'tally.count': '{rest} is less than {b}, so stop. The tally, {q}, is the next digit of the quotient.',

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
};
