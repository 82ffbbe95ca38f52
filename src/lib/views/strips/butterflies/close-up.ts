import { complexText, inputsOf, type ButterflyStep } from '../../../language/narration/multiply/fft.ts';
import type { Complex } from '../../../routines/multiply/fft/points.ts';
import type { Mark, Point, Surface } from '../../marks.ts';
import { arrowhead, clamp, fittedSize, line } from '../../shapes.ts';

/** One butterfly: u and v go in, v is turned by the root of this name, and the sum and difference come out. */
export function closeUp({ width, height, speaker }: Surface, step: ButterflyStep, root: string): Mark[] {
  const [u, v, turned] = inputsOf(step);
  const columns = step.k ? 3 : 2;
  const box = { width: width * (step.k ? 0.275 : 0.34), height: Math.min(0.235 * height, width / 8) };
  const small = clamp(0.42 * box.height, 11, 30);
  const at = (column: number, row: number, side = 0): Point => ({
    x: 8 + (column * (width - 16 - box.width)) / (columns - 1) + ((1 + side) * box.width) / 2,
    y: height / 2 + (row ? 0.8 : -0.8) * box.height,
  });
  const slot = (column: number, row: number, value: Complex, caption: string, tone = ''): Mark[] => {
    const [id, place, text] = [`close:${column}:${row}`, at(column, row), complexText(speaker, value)];
    const y = place.y + (row ? 1 : -1) * (box.height / 2 + 0.8 * small);
    const size = fittedSize(text, box.width - 4, 0.7 * box.height);
    const label = { text: caption, size: fittedSize(caption, box.width + 6, small), look: 'label muted' };
    return [
      { type: 'box', id, ...place, ...box, radius: 6, look: tone ? `lit ${tone}` : 'cell' },
      { type: 'text', id: `${id}:text`, ...place, text, size, look: `bold ${tone}` },
      { type: 'text', id: `${id}:caption`, x: place.x, y, ...label },
    ];
  };
  const input = (name: string, slot: number): string =>
    speaker.text('view.butterflies.input', { name, slot });
  const [term, last] = [step.k ? `${root}v` : 'v', columns - 1];
  const marks = [0, 1].flatMap((row) => [
    line(`close:u:${row}`, at(last - 1, 0, 1), at(last, row, -1), 'stroke result'),
    line(`close:v:${row}`, at(last - 1, 1, 1), at(last, row, -1), 'stroke result'),
    ...slot(last, row, step.results[row], `u ${row ? '−' : '+'} ${term}`, 'result'),
  ]);
  if (step.k)
    marks.push(
      line('close:straight', at(0, 0, 1), at(1, 0, 1), 'stroke result'),
      line('close:turn', at(0, 1, 1), at(1, 1, -1), 'stroke carry'),
      arrowhead('close:turn:head', at(0, 1), at(1, 1, -1), 'carry', 0.7 * small),
      ...slot(1, 1, turned, term),
    );
  return [
    ...marks,
    ...slot(0, 0, u, input('u', step.i), 'first'),
    ...slot(0, 1, v, input('v', step.j), 'second'),
  ];
}
