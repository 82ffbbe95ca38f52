import type { Sheet } from '../parts/sheet.ts';

/** Marks the columns that repeat, as the language's schools do: with a bar, brackets, or a dot over each end. */
export function markPeriod(sheet: Sheet, row: number, left: number, right: number): void {
  const { cell } = sheet;
  const style = sheet.pad.speaker.text('mark.period');
  if (style === 'bar') return sheet.rule('period', row - 0.92, left, right, 'rule carry');
  // A point just before the bracket moves over to make room for it.
  const point = sheet.marks.find(({ id, x }) => id.endsWith(':point') && x === sheet.at(left + 0.5, row).x);
  if (style === 'brackets' && point?.y === sheet.at(left, row).y) point.x -= 0.16 * cell;
  for (const side of [1, -1]) {
    const [id, col] = [`period:${side}`, side > 0 ? left : right];
    if (!sheet.sees(col, row)) continue;
    if (style === 'dots') {
      const size = { width: cell / 8, height: cell / 8, radius: cell / 16 };
      sheet.marks.push({ type: 'box', id, ...sheet.at(col, row - 0.4), ...size, look: 'solid carry' });
    } else {
      const d = `M0 0q${-0.22 * side * cell} ${0.38 * cell} 0 ${0.76 * cell}`;
      const start = sheet.at(col + side * (0.5 - (0.2 * cell) / sheet.pitch), row - 0.36);
      sheet.marks.push({ type: 'path', id, ...start, d, look: 'stroke carry' });
    }
  }
}
