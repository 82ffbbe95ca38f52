import type { PaperTable } from '../parts/pad.ts';
import { carryColumns, multiplyConvolution } from './convolution.ts';
import { multiplyFft, transform } from './fft.ts';
import { multiplyGrid } from './grid.ts';
import { callPath, multiplyKaratsuba } from './karatsuba.ts';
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
  'multiply-karatsuba': { paint: multiplyKaratsuba, heading: callPath, hasDiagram: true },
  'multiply-fft': { paint: multiplyFft, hasDiagram: true },
  transform: { paint: transform, hasDiagram: true },
} satisfies PaperTable;
