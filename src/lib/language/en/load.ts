/** Loading a number into cells. {place} is “Tens”. {the} is “the tens”. */
export const load = {
  'option.load': 'Load from',
  'option.load.text': 'Text',
  'option.load.integer': 'A machine integer',
  'option.load.copy': 'A copy of another number',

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

  'note.unfit.load':
    'A machine integer holds {most} digits at most here, so a longer number was loaded from its text instead.',
};
