import type { Narrators } from '../voice.ts';
import { carryColumns, multiplyConvolution } from './convolution.ts';
import { multiplyFft, transform } from './fft.ts';
import { multiplyKaratsuba } from './karatsuba.ts';
import { multiplyGrid } from './grid.ts';
import { multiplyRepeated } from './repeated.ts';
import { multiplyRows } from './rows.ts';
import { multiplySmall } from './small.ts';

export const multiply = {
  'multiply-rows': multiplyRows,
  'multiply-grid': multiplyGrid,
  'multiply-small': multiplySmall,
  'multiply-repeated': multiplyRepeated,
  'multiply-convolution': multiplyConvolution,
  'carry-columns': carryColumns,
  'multiply-karatsuba': multiplyKaratsuba,
  'multiply-fft': multiplyFft,
  transform,
} satisfies Partial<Narrators>;
