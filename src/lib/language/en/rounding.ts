/** Rounding. A number's “size” is its absolute value. */
export const rounding = {
  'error.round-places':
    'The count of places must be a whole number, as in round(3.14159; 2) or round(1250; -2).',

  'shortcut.nothing-to-cut': 'The number has no digits past that place, so it stays {result}.',

  'view.round.halfway': 'halfway',
  'view.round.exact': 'exact',
  'view.round.nearer': 'nearer',
  'view.round.even': 'even digit',
  'view.round.up': 'away from 0',
  'view.round.down': 'toward 0',
  'view.round.ceiling': 'toward +∞',
  'view.round.floor': 'toward −∞',

  'round.count':
    'These digits do not show decimal places, so divide to count how many whole units of {unit} there are in the size of {a}.',
  'round.left-nothing': 'Nothing is left over, so the count stays {kept}.',
  'round.left-below-half': 'Less than half a unit is left over. This way of rounding makes the count {kept}.',
  'round.left-half': 'Exactly half a unit is left over. This way of rounding makes the count {kept}.',
  'round.left-above-half': 'More than half a unit is left over. This way of rounding makes the count {kept}.',

  'round.look':
    'Round {x} to {places|0=a whole number|one=one place|other=# places}. First look at what will be cut.',
  'round.look-whole':
    'Round away the last {places|one=digit|other=# digits} before the point in {x}. First look at what will be cut.',
  'round.nothing': 'Only zeros will be cut, so nothing is lost and there is nothing to round.',
  'round.below-half':
    'The cut part starts with {first}, so it is less than half. The digits kept stay as they are.',
  'round.above-half':
    'The cut part starts with {first}, so it is more than half. Add 1 to the last digit kept.',
  'round.just-above-half':
    'The cut part is a {first} with more after it, so it is over half. Add 1 to the last digit kept.',
  'round.tie-half-up':
    'The cut part is {first} with nothing but zeros after it: exactly half. A tie goes away from zero, so add 1 to the last digit kept.',
  'round.tie-half-down':
    'The cut part is {first} with nothing but zeros after it: exactly half. A tie goes toward zero, so the digits kept stay.',
  'round.tie-odd':
    'The cut part is {first} with nothing but zeros after it: exactly half. The last digit kept is odd, so add 1 to make it even.',
  'round.tie-even':
    'The cut part is {first} with nothing but zeros after it: exactly half. The last digit kept is already even, so it stays.',
  'round.up': 'We round away from zero, and the cut part is not zero. Add 1 to the last digit kept.',
  'round.down': 'We round toward zero, so whatever is cut, the digits kept stay as they are.',
  'round.ceiling-away':
    'We round toward +∞, and cutting would make this number smaller. Add 1 to the last digit kept.',
  'round.ceiling-back':
    'We round toward +∞, and cutting a negative number already moves it that way. The digits kept stay.',
  'round.floor-away':
    'We round toward −∞, and cutting a negative number would move it up. Add 1 to the last digit kept.',
  'round.floor-back':
    'We round toward −∞, and cutting already makes this number smaller. The digits kept stay.',
  'round.cut': 'Cut off the last {cut|one=digit|other=# digits}, which leaves {result}.',
  'round.cut-whole':
    'Cut off the last {cut|one=digit|other=# digits}. Zeros hold the places before the point: {result}.',
  'round.far': '{x} is far smaller than the last place kept, so it rounds to {result}.',
  'round.far-away':
    '{x} is far smaller than the last place kept, but it is not zero, so this rounding makes it {result}.',
};
