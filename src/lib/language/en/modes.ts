export const modes = {
  'error.float-too-large':
    'This number is too large for floating point: its exponent would be above {limit}, which is the limit. Use smaller numbers.',
  'error.float-too-small':
    'This number is too close to zero for floating point: its exponent would be below −{limit}, which is the limit. Use larger numbers.',
};
