import { Journal, Machine } from '../../routines/machine.ts';
import { fromDecimal, toDecimal } from '../../routines/rebase.ts';
import { finish } from '../../routines/routine.ts';
import { work } from '../engine.ts';

/** Bits are kept as text, the top one first, as they are read. */

export function machineIn(base: number, watched = false): Machine {
  return new Machine({ options: { base }, journal: new Journal(), watched, teaching: watched });
}

export function toBits(whole: string): string {
  const bits = finish(fromDecimal(machineIn(2), whole)).cells();
  return bits.reverse().join('');
}

export function fromBits(bits: string): string {
  const m = machineIn(2);
  return finish(toDecimal(m, m.create([...bits.replace(/^0+(?=.)/, '')].map(Number).reverse())));
}

/** The low bits of a whole number. Below zero that is two's complement, which counts down from 2^width. */
export function lowBits(whole: string, width: number): string {
  const size = `2^${width}`;
  return toBits(work(`((${whole}) mod ${size} + ${size}) mod ${size}`)).padStart(width, '0');
}

export function bitsOfCell(cell: number, width: number): string {
  return cell.toString(2).padStart(width, '0');
}

export function bytesOf(bits: string): number[] {
  return bits.match(/.{8}/g)!.map((byte) => parseInt(byte, 2));
}

/** A decimal with its point taken out: ±digits ÷ 10^places. */
export function unpointed(value: string): { negative: boolean; digits: string; places: number } {
  const [whole, fraction = ''] = value.replace('-', '').split('.');
  const digits = (whole + fraction).replace(/^0+(?=.)/, '');
  return { negative: value.startsWith('-'), digits, places: fraction.length };
}
