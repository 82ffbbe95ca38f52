import type { PaperTable } from '../parts/pad.ts';
import { carryColumns, multiplyConvolution } from './convolution.ts';
import { multiplyFft, transform } from './fft.ts';
import { multiplyKaratsuba } from './karatsuba.ts';
import { multiplyGrid } from './grid.ts';
import { multiplyRepeated } from './repeated.ts';
import { multiplyRows } from './rows.ts';
import { multiplySmall } from './small.ts';

export const multiply = {
  'multiply-rows': { paint: multiplyRows },
  'multiply-grid': { paint: multiplyGrid, hasDiagram: true },
  'multiply-small': { paint: multiplySmall },
  'multiply-repeated': { paint: multiplyRepeated },
  'multiply-convolution': { paint: multiplyConvolution },
  'carry-columns': { paint: carryColumns },
  'multiply-karatsuba': { paint: multiplyKaratsuba },
  'multiply-fft': { paint: multiplyFft },
  transform: { paint: transform },
} satisfies PaperTable;
