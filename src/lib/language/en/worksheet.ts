/** Worksheets: the choices, the sheet and its key. */
export const worksheet = {
  'worksheet.title': 'Worksheets · Longhand',
  'worksheet.description': 'Printable arithmetic exercises, with a fully worked key.',
  'worksheet.print': 'Print',
  'worksheet.new': 'New numbers',
  'worksheet.copy-link': 'Copy link',

  'worksheet.field.ops': 'Operations',
  'worksheet.field.feature': 'Feature',
  'worksheet.field.digits': 'Digits in the first number',
  'worksheet.field.second': 'Digits added or taken away',
  'worksheet.field.by': 'Digits in the multiplier or divisor',
  'worksheet.field.notation': 'Notation',
  'worksheet.field.places': 'Round',
  'worksheet.field.rounding': 'Ties go',
  'worksheet.field.count': 'Exercises for each operation',
  'worksheet.field.remainders': 'Divisions leave a remainder',
  'worksheet.field.key': 'Add a worked key',
  'worksheet.unset.second': 'As many',
  'worksheet.unset.notation': 'As usual in this language',
  'worksheet.ties.half-up': 'up',
  'worksheet.ties.half-even': 'to the even digit',
  'worksheet.ties.half-down': 'down',
  'worksheet.operation.add': 'Addition',
  'worksheet.operation.subtract': 'Subtraction',
  'worksheet.operation.multiply': 'Multiplication',
  'worksheet.operation.divide': 'Division',
  'worksheet.operation.round': 'Rounding',
  'worksheet.feature.any': 'Any numbers',
  'worksheet.feature.no-carry': 'No carry or borrow',
  'worksheet.feature.carry-chain': 'A carry chain',
  'worksheet.feature.borrow-zeros': 'A borrow across zeros',
  'worksheet.feature.quotient-zero': 'A zero in the quotient',
  'worksheet.feature.tie': 'A rounding tie',

  'worksheet.needs.no-carry':
    '“No carry or borrow” is for addition, subtraction and multiplication. Tick one of them, or choose another feature.',
  'worksheet.needs.carry-chain':
    'A carry chain needs addition or multiplication. Tick one of them, or choose another feature.',
  'worksheet.needs.borrow-zeros':
    'A borrow across zeros needs subtraction. Tick it, or choose another feature.',
  'worksheet.needs.quotient-zero':
    'A zero in the quotient needs division. Tick it, or choose another feature.',
  'worksheet.needs.tie': 'A tie needs rounding. Tick it, or choose another feature.',
  'worksheet.cannot.no-operation': 'There is nothing to practise yet. Tick at least one operation.',
  'worksheet.cannot.second':
    'The number added or taken away cannot be longer than the first. Give it fewer digits, or the first number more.',
  'worksheet.cannot.divisor':
    'A divisor longer than the first number never fits into it. Give it fewer digits, or the first number more.',
  'worksheet.cannot.places': 'Rounding that far would cut every digit. Give the first number more digits.',
  'worksheet.cannot.carry-chain':
    'A chain runs from one column into the next. Give the first number at least 2 digits.',
  'worksheet.cannot.borrow-zeros':
    'This borrow needs a digit that lends, a zero, and a digit that borrows. Give the first number at least 3 digits.',
  'worksheet.cannot.quotient-zero':
    'A quotient needs two digits for one of them to be a zero. Make the first number longer than the divisor.',
  'worksheet.cannot.find':
    'No such exercises were found at these sizes. Try more digits, or another feature.',
  'worksheet.note.some':
    'Not every chosen operation can have this feature. Those that cannot get ordinary exercises.',
  'worksheet.note.repeats':
    'There are few exercises this small, so some come twice. More digits give more choice.',

  'worksheet.heading': 'Worksheet {seed}',
  'worksheet.key-heading': 'Key to worksheet {seed}',
  'worksheet.name': 'Name',
  'worksheet.date': 'Date',
  'worksheet.number': '{number})',
  'worksheet.do.add': 'Add. Show any carries.',
  'worksheet.do.subtract': 'Subtract. Show any borrowing.',
  'worksheet.do.multiply': 'Multiply. Show your working.',
  'worksheet.do.divide': 'Divide. Show your working.',
  'worksheet.do.remainders': 'Divide. Give the quotient and the remainder.',
  /** `{to}` is one of the two entries that follow these. */
  'worksheet.do.half-up': 'Round {to}. Exactly halfway, round up.',
  'worksheet.do.half-even': 'Round {to}. Exactly halfway, make the last digit kept even.',
  'worksheet.do.half-down': 'Round {to}. Exactly halfway, round down.',
  'worksheet.to.places': 'to {places|one=# decimal place|other=# decimal places}',
  'worksheet.to.whole':
    'to the nearest whole number|to the nearest ten|to the nearest hundred|to the nearest thousand',
  'worksheet.with-remainder': '{quotient} r {remainder}',
  'worksheet.working': 'The working of exercise {number}',
  'worksheet.rows': 'Row carries:',
  'worksheet.row': 'One row of the product, with its carries',
};
