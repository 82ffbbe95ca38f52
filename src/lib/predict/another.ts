/** A number, with whatever before or after it would make it a count: an exponent, a degree, places, or a large n!. */
const NUMBER = /([\^;,][ (+-]*)?(0[bx][\da-f]+|[\d.]+)(e[+-]?\d+)?(!?)/gi;
const TRIES = 200;

/**
 * A calculation of the same shape, from one in plain form. The digits 1 to 9 are swapped among themselves,
 * so lengths, zeros to borrow across and leading digits that cancel all stay. So does which number is larger.
 */
export function another(plain: string, random = Math.random): string {
  let fresh = plain;
  for (let tries = 0; tries < TRIES && (fresh === plain || orderOf(fresh) !== orderOf(plain)); tries++) {
    const swaps = [1];
    for (let digit = 2; digit < 10; digit++) swaps.splice(random() * digit, 0, digit);
    const swap = (number: string): string =>
      number.startsWith('0b')
        ? number.slice(0, 3) + number.slice(3).replace(/./g, () => String(Math.floor(random() * 2)))
        : number.replace(/[1-9]/g, (digit) => String(swaps[Number(digit) - 1]));
    fresh = plain.replace(NUMBER, (whole, count = '', number: string, exponent = '', factorial) =>
      count.includes('^') || (count && /root|round/.test(plain)) || (factorial && number.length > 1)
        ? whole
        : count + swap(number) + exponent + factorial,
    );
  }
  return fresh;
}

function orderOf(plain: string): string {
  const [a, b] = (plain.match(/0[bx][\da-f]+|[\d.]+(e[+-]?\d+)?/gi) ?? []).map(Number);
  return String(Math.sign(a - b));
}
