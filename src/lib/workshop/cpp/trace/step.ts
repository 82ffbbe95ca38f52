/** What the hooks have noted of the step in hand. It is made sense of when the step ends. */
export class Step {
  count = 0;
  /** How often a library has run, in the whole run so far. */
  changes = 0;
  reads: number[] = [];
  writes: number[] = [];
  /** The addresses of cells that were handed to functions, and of rows. */
  lentCells: number[] = [];
  lentRows: number[] = [];
  /** What was copied or filled at one go. */
  ranges: [start: number, end: number][] = [];

  next(): void {
    this.count++;
    if (this.reads.length > 0) this.reads = [];
    if (this.writes.length > 0) this.writes = [];
    if (this.lentCells.length > 0) this.lentCells = [];
    if (this.lentRows.length > 0) this.lentRows = [];
    if (this.ranges.length > 0) this.ranges = [];
  }
}
