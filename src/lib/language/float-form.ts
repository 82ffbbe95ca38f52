/** A value as ±0.digits × 10^point. Its digits have no leading zeros, so a zero has none at all. */
export interface FloatForm {
  negative: boolean;
  digits: string;
  point: number;
}

/** Takes a value as any mode but fractions prints it. */
export function floatFormOf(value: string): FloatForm {
  const [, sign, whole, places = '', exponent = 0] = /^(-?)(\d+)(?:\.(\d+))?(?:e([+-]\d+))?$/.exec(value)!;
  const digits = (whole + places).replace(/^0+/, '');
  return { negative: sign === '-', digits, point: digits ? digits.length - places.length + +exponent : 0 };
}
