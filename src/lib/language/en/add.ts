/** Addition. {place} is “Tens”; {to} is another form of it. */
export const add = {
  'option.add': 'Add by',
  'option.add.carry': 'Running carry',
  'option.add.two-pass': 'Two passes',

  'add.start': 'Add {a} and {b} one column at a time. Start on the right, because carries move left.',
  'add-stacked.start':
    'Write the {rows} numbers one under another, with their places in line. Add all of a column at once, starting on the right.',

  'two-pass.start-add': 'Start from a copy of {a}, and add each column of {b} to it. The carries can wait.',
  'two-pass.add': '{place}: {x} + {y} = {t}.',
  'two-pass.too-much':
    '{place}: {x} + {y} = {t}. That is too much for one {wide|1=cell|other=digit}, but let it stand for now.',
  'two-pass.settle-add':
    'The first pass is done. Now settle the columns from the right, because a carry may overfill the next one.',
  'two-pass.carry':
    '{place}: {t} = {base} + {digit}. Keep {digit} and carry {one} {to}, making {next} there.',
};
