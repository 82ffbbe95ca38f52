import type { Shape } from '../ir/tables.ts';

export type NumberShape = Extract<Shape, { kind: 'number' }>;

/** Past 2⁵³ it is the nearest that a JavaScript number can be. */
export function numberAt(view: DataView, address: number, { size, form }: NumberShape): number {
  const isSigned = form === 'signed';
  if (form === 'float') return size === 4 ? view.getFloat32(address, true) : view.getFloat64(address, true);
  if (size === 1) return isSigned ? view.getInt8(address) : view.getUint8(address);
  if (size === 2) return isSigned ? view.getInt16(address, true) : view.getUint16(address, true);
  let at = address + size - 4;
  let value = isSigned ? view.getInt32(at, true) : view.getUint32(at, true);
  while (at > address) value = value * 2 ** 32 + view.getUint32((at -= 4), true);
  return value;
}

/** A variable's value as the program would write it. */
export function scalarAt(view: DataView, address: number, shape: NumberShape): number | string {
  const value = numberAt(view, address, shape);
  if (shape.form === 'bool') return value ? 'true' : 'false';
  if (shape.form === 'float') return Number.isFinite(value) ? value : String(value);
  if (shape.isChar && value >= 32 && value < 127) return `'${String.fromCharCode(value)}'`;
  return Number.isSafeInteger(value)
    ? value
    : exactly(new Uint8Array(view.buffer, address, shape.size), value < 0);
}

/** Doubles a row of decimal digits once for each bit. A negative number's bits are flipped, and 1 is added. */
function exactly(bytes: Uint8Array, isNegative: boolean): string {
  const digits: number[] = [];
  for (let bit = bytes.length * 8 - 1; bit >= 0; bit--) {
    let carry = (bytes[bit >> 3] >> (bit & 7)) & 1;
    if (isNegative) carry = (bit === 0 ? 2 : 1) - carry;
    for (let at = 0; at < digits.length || carry > 0; at++) {
      carry += (digits[at] ?? 0) * 2;
      digits[at] = carry % 10;
      carry = Math.floor(carry / 10);
    }
  }
  return (isNegative ? '-' : '') + digits.reverse().join('');
}
