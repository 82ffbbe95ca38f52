/** Loading, printing, and changing base. {place} is “Tens” and {the} is “the tens”. */
export const storage = {
  'load.radix': '{typed} is written in base {radix}. In decimal, its digits are {text}.',
  'load.sign': 'The minus sign is not a digit, so it gets no cell. It is remembered in a flag.',
  'load.point':
    'The point gets no cell. Load the digits {text} as a whole number, and remember that it has {places|one=# place|other=# places}.',
  'load.exponent':
    'Load only the digits {text}, and remember that {zeros|one=a zero follows|other=# zeros follow} them.',
  'load.pad':
    'The point must fall between two cells, so put {zeros|one=a zero|other=# zeros} on the end: {text}.',
  'load.loaded': 'Together with what was remembered, these cells stand for {a}.',

  'load.text':
    '“{text}” is still only characters. Turn them into digits, starting with the last: it is the units.',
  'load.text-wide':
    '“{text}” is still only characters. Cut them into cells of {width}, starting from the end, where the units are.',
  'load.character':
    'The character “{piece}” has code {code}. The digits’ codes start at 48, and {code} − 48 = {cell}. Store {cell} in {the}.',
  'load.piece':
    'Cut off “{piece}”. Each code less 48 is a digit, and they make the number {cell}. Store it in {the}.',
  'load.piece-zeros':
    'Cut off “{piece}”. A cell holds a number, not characters, so the zeros in front are lost. Store {cell} in {the}.',

  'load.integer': '{n} fits in a machine integer. Dividing by {base} peels off its cells, the units first.',
  'load.peel': '{n} = {left} {times} {base} + {digit}. Store the remainder, {digit}, in {the}.',
  'load.go-on': 'Go on with {left}.',
  'load.nothing-left': 'Nothing is left, so that was the top.',

  'load.copy': 'A copy of {a} needs cells of its own, or changing one number would change both.',
  'load.copy-cell': '{place}: copy {digit}.',

  'print.start': 'Now print {digits}. People read the largest place first, so start from the top cell.',
  'print.digit': '{place}: {cell} + 48 = {code}, which is the code of the character “{piece}”. Print it.',
  'print.top': 'The top cell holds {cell}. Print it as it is, with no zeros in front.',
  'print.cell': '{place}: {cell} fills all {width} characters. Print “{piece}”.',
  'print.padded':
    '{place}: {cell} must fill {width} characters, or the digits before it would lose their places. Print “{piece}”.',
  'print.point': 'Put the point back where it was remembered: {text}.',
  'print.trim':
    'Count in to the point, and leave off the zeros that end the places, since they say nothing: {text}.',
  'print.sign': 'The flag says that the number is negative, so a minus sign goes in front: {text}.',

  'convert.typed': 'In base {base}, {text} is {a}.',
  'convert.in':
    'To write {text} in base {base}, keep dividing by {base}. The remainders are its digits, the units first.',
  'convert.out':
    'Now back to decimal. Read {a} from the top: each new digit makes all before it worth {base} times as much.',
  'convert.top': 'Start with the top digit, {digit}.',
  'convert.next': 'The next digit is {digit}: {before} {times} {base} + {value} = {after}.',
  'convert.long':
    'This number is too long to convert digit by digit, so short parts of it are converted and then joined. {text} is {a}.',
  'convert.result': 'In base {base}, that is {result}.',

  'storage.text': 'text',
  'storage.code': 'code',
  'storage.cell': 'cell',
  'storage.copy': 'copy',
  'storage.typed': 'Typed: {typed}',
  'storage.negative': 'Sign: negative',
  'storage.digits': 'Digits: {text}',
  'storage.places': 'Places: {count}',
  'storage.zeros': 'Zeros to follow: {count}',

  'note.unfit.load':
    'A machine integer holds {most} digits at most here, so a longer number was loaded from its text instead.',
};
