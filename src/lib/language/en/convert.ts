/** Changing base. */
export const convert = {
  'convert.typed': 'In base {base}, {text} is {a}.',
  'convert.in':
    'To write {text} in base {base}, keep dividing by {base}. The remainders are its {wide|1=cells|other=digits}, the units first.',
  'convert.out':
    'Now back to decimal. Read {a} from the top: each new {wide|1=cell|other=digit} makes all before it worth {base} times as much.',
  'convert.top': 'Start with the top {wide|1=cell|other=digit}, {digit}.',
  'convert.next':
    'The next {wide|1=cell|other=digit} is {digit}: {before} {times} {base} + {value} = {after}.',
  'convert.long':
    'This number is too long to convert digit by digit, so short parts of it are converted and then joined. {text} is {a}.',
  'convert.result': 'In base {base}, that is {result}.',
};
