/** A number is a measurement. Anything whose every character matters is text. */
export type Cell = string | number | undefined;

/** A spreadsheet would run such text as a formula, round it as a number, or take it for a date. */
const MISREAD = /^\s*[=+\-@(.\d＝＋－＠]|^[\t\r\n]/;
const BYTE_ORDER_MARK = '\ufeff';

export function toCsv(rows: Cell[][]): string {
  return BYTE_ORDER_MARK + rows.map((row) => `${row.map(field).join(',')}\r\n`).join('');
}

function field(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  return `"${MISREAD.test(cell) ? "'" : ''}${cell.replaceAll('"', '""')}"`;
}
