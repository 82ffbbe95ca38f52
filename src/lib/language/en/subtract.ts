/** Subtraction. {place} is “Tens”; {the} and {from} are its other forms. */
export const subtract = {
  'option.subtract': 'Subtract by',
  'option.subtract.ripple': 'Borrowing ahead',
  'option.subtract.borrow': 'Running borrow',
  'option.subtract.equal-additions': 'Equal additions',
  'option.subtract.two-pass': 'Two passes',

  'subtract.start': 'Take {b} from {a} one column at a time, starting on the right.',
  'subtract.column': '{place}: {x} − {y} = {digit}.',
  'subtract.alone': '{place}: nothing is taken from {x}. Write {digit}.',
  'subtract-ripple.short': '{place}: we cannot take {y} from {x}, so borrow from the next column.',
  'subtract-ripple.short-zero':
    '{place}: we cannot take {y} from {x}, and the next column has nothing to lend. Look further left.',
  'subtract-ripple.borrow':
    'Borrow {one} {from}, leaving {lent}. In {the} it is worth {worth}, and {had} + {worth} = {received}.',

  'two-pass.start-subtract':
    'Start from a copy of {a}, and take each column of {b} from it. The borrowing can wait.',
  'two-pass.too-little':
    '{place}: {x} − {y} = {t}. A {wide|1=cell|other=digit} cannot be negative, but let it stand for now.',
  'two-pass.settle-subtract':
    'The first pass is done. Now settle the columns from the right, because a loan may leave the next one short.',
  'two-pass.borrow':
    '{place}: {t} is below zero. Borrow {one} {from}, leaving {next} there. Here it is worth {base}, and {t} + {base} = {digit}.',

  'subtract-equal-additions.give':
    '{place}: we cannot take {below} from {x}. Add {ten} on top, and {one} below in {the}. They are worth the same, so the difference does not change.',
  'subtract-equal-additions.column': '{place}: {sum} = {digit}.',

  'subtract-borrow.pay': '{place}: pay back what was borrowed. {sum} = {t}.',
  'subtract-borrow.short': '{place}: {sum} = {t}, which is below zero.',
  'subtract-borrow.pay-short': '{place}: pay back what was borrowed. {sum} = {t}, which is below zero again.',
  'subtract-borrow.borrow':
    'Borrow {one} {from}, to be paid back next. Here it is worth {base}: {t} + {base} = {digit}. Write {digit}.',
};
