import type { Figure } from '../../digits/figure.ts';
import { decimalDigit, topPower } from '../../language/settled.ts';
import { iterations, ledger } from './parts/ledger.ts';
import type { Painter, PaperTable } from './parts/pad.ts';

function sharedDigits([a, b]: Figure[], base: number): number {
  const top = topPower(a, base);
  let count = 0;
  if (top === topPower(b, base))
    while (decimalDigit(a, base, top - count) === decimalDigit(b, base, top - count)) count++;
  return count;
}

/** The two ends of the interval, each over what it rounds to. */
const settle: Painter<'settle'> = ({ step: { ends, rounded } }, pad) => {
  const settled = sharedDigits(ends, pad.base);
  const label = (name: 'low' | 'high' | 'rounds'): string => pad.speaker.text(`view.iterations.${name}`);
  const rows = [
    { label: label('low'), value: ends[0], settled },
    { label: label('high'), value: ends[1], settled },
    { label: label('rounds'), value: rounded[0], settled: 0 },
    { label: label('rounds'), value: rounded[1], settled: 0 },
  ];
  const inOrder = [rows[0], rows[2], rows[1], rows[3]].map((row, at) => ({ ...row, index: -1 - at }));
  return ledger(pad, { caption: [{ text: pad.speaker.text('view.iterations.bounds') }], rows: inOrder }, 0);
};

export const series = {
  'e-series': { paint: iterations },
  'pi-series': { paint: iterations },
  'exp-series': { paint: iterations },
  'ln-series': { paint: iterations },
  settle: { paint: settle },
} satisfies PaperTable;
