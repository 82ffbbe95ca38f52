/** Printing a number from its cells. {place} is “Tens”. */
export const print = {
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
};
