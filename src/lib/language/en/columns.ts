/** What the column methods share. {place} is “Tens”; {to} is another form of it. */
export const columns = {
  'column.alone': '{place}: {sum} is alone in its column. Write {digit}.',
  'column.write': '{place}: {sum} = {total}. Write {digit}.',
  'column.write-last': '{place}: {sum} = {total}. Write its last digit, {digit}.',
  'column.write-low-digits':
    '{place}: {sum} = {total}. In base {base} a cell holds {width|one=# digit|other=# digits}, so only the last {width} stay. Write {digit}.',
  'column.write-low-cell':
    '{place}: {sum} = {total}. A cell holds less than {base}, so write what is left after dividing by {base}: {digit}.',
  'column.carry':
    '{place}: {sum} = {total}, too much for one {wide|1=cell|other=digit}. Keep {digit} and carry {carry} {to}.',
  'column.last-carry':
    'No {wide|1=cells|other=digits} are left, but the carry {carry} is. It becomes a new top {wide|1=cell|other=digit}.',
  'column.trim':
    '{zeros|one=A zero in front says nothing, so drop it|other=The # zeros in front say nothing, so drop them}.',

  'two-pass.keep': '{place}: {t} {wide|1=fits in a cell|other=is a proper digit}, so it stays.',
};
