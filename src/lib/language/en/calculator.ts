/** The calculator. `ans` and the names of functions are typed, so they stay as they are in every language. */
export const calculator = {
  'calculator.title': 'Calculator · Longhand',
  'calculator.description': 'A calculator for numbers of up to a million digits, which can show its steps.',
  'calculator.welcome':
    'The result appears here, with up to a million digits. Try 2^1000, or 100!, or 1 ÷ 7.',
  'calculator.hint':
    'ans is the result on display. Start with +, ×, ÷ or ^ to go on from it. A minus at the start makes a negative number, so to subtract, begin with ans.',
  'calculator.folded': 'The text is very long, so {mark} stands for its middle. All of it will be read.',

  'calculator.result': 'Result',
  'calculator.digits': 'The digits of the result',
  'calculator.said.exact': 'The result is {value}.',
  'calculator.said.rounded': 'The result is about {value}.',
  'calculator.exact': 'Exact',
  'calculator.rounded': 'Rounded',
  'calculator.from-rounded': 'Built on a rounded number',
  'calculator.size.digits': '{digits|one=# digit|other=# digits}',
  'calculator.size.places': '{digits|one=# digit|other=# digits}, {places} after the point',
  'calculator.size.fraction': '{top|one=# digit|other=# digits} over {bottom|one=# digit|other=# digits}',
  'calculator.download': 'Download',
  'calculator.steps': 'Show the steps',
  'calculator.steps.too-long': 'No steps: the calculation is too long to fit in a link.',
  'calculator.steps.not-kept': 'No steps: the calculation was too long to store.',

  'calculator.no-ans': 'ans stands for the last result, and there is none yet. Type a number in its place.',
  'calculator.ans-not-kept':
    'The last result was too long to store, so ans has no value. Work it out again, or type a number in its place.',
  'calculator.ans-too-long':
    'With ans written out each time, this is longer than {limit} characters. Split it into shorter calculations.',
  'calculator.ans-divided':
    'ans was a fraction, so it was first divided out in this kind of number. To keep it a fraction, choose Fractions.',

  'calculator.history': 'History',
  'calculator.history.empty': 'Your calculations will be listed here. They never leave this browser.',
  'calculator.history.most':
    'The history holds {most|one=# calculation|other=# calculations}. Each new one now pushes out the oldest.',
  'calculator.settings.plain': '{mode} · {rounding}',
  'calculator.settings.places': '{mode} · {precision|one=# place|other=# places} · {rounding}',
  'calculator.settings.significant': '{mode} · {precision|one=# digit|other=# digits} · {rounding}',
  'calculator.edit': 'Edit',
  'calculator.use': 'Use as ans',
  'calculator.remove': 'Remove',
  'calculator.will-not-keep':
    'This result is too long to store. To keep it after you leave, copy or download it.',
  'calculator.not-kept':
    'Only the ends of this long result were stored. To get it whole, choose Edit and work it out again.',
  'calculator.lost': 'This calculation and its result were too long to store, so only their ends are left.',
  'calculator.clear': 'Clear the history',
  'calculator.clear.warning': 'Every calculation in the list will be deleted. This cannot be undone.',
  'calculator.afresh': 'Start afresh',
  'calculator.afresh.warning':
    'The stored history will be deleted, and the calculations not yet saved will take its place. Download it first if you may want it.',
  'calculator.confirm': 'Delete',
  'calculator.backup': 'Download the history',
  'calculator.storage.blocked':
    'This browser does not let the page store anything. You can still calculate, but the history ends when you leave.',
  'calculator.storage.full':
    'The browser’s storage is full, so the newest calculations are not saved. Remove some older ones to make room.',
  'calculator.storage.damaged':
    'The stored history is damaged and cannot be read. It is left as it is, so new calculations are not saved until you start afresh.',
  'calculator.storage.newer':
    'The stored history comes from a newer Longhand. It is left as it is, so new calculations are not saved. Reload to get the newer version, or start afresh.',

  'calculator.keypad': 'Keypad',
  'calculator.key.add': 'Plus',
  'calculator.key.subtract': 'Minus',
  'calculator.key.multiply': 'Times',
  'calculator.key.divide': 'Divided by',
  'calculator.key.div': 'div: the whole part of a quotient',
  'calculator.key.mod': 'mod: the remainder',
  'calculator.key.power': 'To the power of',
  'calculator.key.square': 'Squared',
  'calculator.key.reciprocal': '1/x: the reciprocal',
  'calculator.key.factorial': 'Factorial',
  'calculator.key.exponent': 'E: times ten to the power of',
  'calculator.key.sqrt': 'Square root',
  'calculator.key.root': 'root(x; n): the n-th root of x',
  'calculator.key.exp': 'exp(x): e to the power of x',
  'calculator.key.ln': 'ln(x): the natural logarithm',
  'calculator.key.round': 'round(x; n): x rounded to n places',
  'calculator.key.gcd': 'gcd(a; b): the greatest common divisor',
  'calculator.key.compare': 'compare(a; b): −1 if a is less, 0 if equal, 1 if greater',
  'calculator.key.falling': 'falling(x): x(x − 1)(x − 2)…',
  'calculator.key.e': 'The number e',
  'calculator.key.pi': 'The number pi',
  'calculator.key.ans': 'ans: the last result',
  'calculator.key.point': 'Decimal point',
  'calculator.key.open': 'Open bracket',
  'calculator.key.close': 'Close bracket',
  'calculator.key.separator': 'Semicolon, between a function’s two numbers',
  'calculator.key.left': 'Move left',
  'calculator.key.right': 'Move right',
  'calculator.key.erase': 'Erase',
  'calculator.key.clear': 'Clear the box',
  'calculator.key.equals': 'Equals',
};
