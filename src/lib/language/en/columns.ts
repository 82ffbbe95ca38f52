/** What the column methods share. {place} is “Tens”; {to} is another form of it. */
export const columns = {
  'column.alone': '{place}: {sum} is alone in its column. Write {digit}.',
  'column.write': '{place}: {sum} = {total}. Write {digit}.',
  'column.write-last': '{place}: {sum} = {total}. Write its last digit, {digit}.',
  'column.carry': '{place}: {sum} = {total}, too much for one digit. Keep {digit} and carry {carry} {to}.',
  'column.last-carry': 'No digits are left, but the carry {carry} is. It becomes a new top digit.',
  'column.trim':
    '{zeros|one=A zero in front says nothing, so drop it|other=The # zeros in front say nothing, so drop them}.',

  'two-pass.keep': '{place}: {t} is a proper digit, so it stays.',
};
