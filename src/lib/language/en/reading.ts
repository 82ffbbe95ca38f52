/** What the reader of expressions says. `{text}` is the stretch of input in question, as it was typed. */
export const reading = {
  // Characters and names
  'read.empty': 'There is nothing to work out yet. Type a calculation, such as 12 + 34.',
  'read.strayCharacter': '“{text}” has no meaning here. Remove it, or use digits and signs such as + − × ÷.',
  'read.unknownName': '“{text}” is not a known name. You can use {names}.',
  'read.equals': '“=” can only come at the very end. Type just the calculation, without its answer.',
  'read.percent':
    '% gives a remainder, as in 17 % 5, so it needs a number after it. For a percentage, divide by 100.',

  // Numbers
  'read.twoNumbers': 'A sign is missing before “{text}”. If this is all one number, take out the spaces.',
  'read.joinedLines': '“{text}” was read as one number. If it is several, put signs between them.',
  'read.unevenGroups':
    'The digit groups in “{text}” must be of one size, three or more. Regroup them, or leave out the marks.',
  'read.severalPoints':
    '“{text}” has too many dots or commas. Keep one as the point, and use others only between groups of three.',
  'read.repeating':
    '“{text}” could be a repeating decimal or a product. Write a fraction, such as 1/3, or put in ×.',
  'read.notBinary': '“{text}” starts with 0b, so it is binary. Use only the digits 0 and 1.',
  'read.radixPoint':
    'A number that starts with 0x or 0b cannot have a point. To multiply by zero, write 0 × instead.',

  // Signs, brackets and calls
  'read.missingSign': 'A sign is missing before “{text}”. Put in the one you mean, such as + or ×.',
  'read.nothingBefore': 'A number is missing before “{text}”. Put one in, or remove the extra sign.',
  'read.nothingAfter': 'A number is missing after “{text}”. Put one in, or remove the extra sign.',
  'read.doubleFactorial': '“!!” has two meanings. For the factorial of a factorial, use brackets: (3!)!.',
  'read.higherRoot':
    '“{text}” cannot be read as a root. Use root with the number and the degree, as in root(27; 3).',
  'read.afterSuperscript':
    '“{text}” could act on the exponent or on the whole power. Use brackets, as in (2^3)! or 2^(3!).',
  'read.unclosed': 'This “{open}” is never closed. Add “{close}” where it should end.',
  'read.unopened': 'This “{text}” has no opening bracket. Add one, or remove it.',
  'read.mismatched': '“{text}” cannot close “{open}”. Use “{close}” instead.',
  'read.oneArgument': '{name} takes one number, in brackets. Write it like {name}(9).',
  'read.twoArguments': '{name} takes two numbers, in brackets. Write it like {name}(27; 3).',
  'read.straySeparator':
    'Here “{text}” would separate the numbers of a function, as in gcd(12; 18). Remove it, or put digits right after a decimal comma.',
  'read.severalCommas':
    'Any of these commas could separate the two numbers. Put a semicolon between them, as in root(2,25; 2).',

  // Limits
  'read.tooLong': 'The calculation is longer than {limit} characters. Split it into shorter ones.',
  'read.tooManyDigits': 'This number has more than {limit} digits. Use a shorter one.',
  'read.exponentTooLong': 'The exponent in “{text}” is far too long. Use one with fewer digits.',
  'read.tooDeep': 'The brackets are nested more than {limit} deep. Work out an inner part first.',

  // Notes
  'read.takenAsThousands':
    '“{text}” was read as the whole number {whole}. If the comma is a decimal point, write {decimal}.',
  'read.takenAsPoint':
    '“{text}” was read as having three decimal places. For the whole number, write {whole}.',
  'read.takenAsHexadecimal':
    '“{text}” was read as a hexadecimal number. To multiply by zero, put spaces around the x.',
  'read.takenAsProduct':
    '“{text}” was read as a product. For a repeating decimal, write a fraction, such as 1/6.',
  'read.takenAsConstant':
    'The e in “{text}” was read as the constant 2.718… For a power of ten, remove the space before it.',
  'read.takenAsTimes':
    '“{text}” was read as a times sign. If it stands for an unknown, put its value there, in brackets.',
  'read.takenAsPower':
    '“{text}” was read as a power, times a square root. For a higher root, use root, as in root(27; 3).',
  'read.takenAsRemainder': '% was read as the remainder of a division. For a percentage, divide by 100.',
  'read.takenLeftToRight':
    'The division was done first, from left to right. To divide by the whole product, put it in brackets, as in 6/(2(1+2)).',
  'read.linesJoined':
    'The lines of “{text}” were read as one long number. If they are separate numbers, put a sign between them.',
};
