import type { WatchedDigits } from '../../../digits/watched.ts';
import type { Role } from '../../../language/speaker.ts';
import type { TracedArray } from '../../program.ts';

/** An array that is filled with more blanks than this at once is drawn only as far as it is used. */
const MOST_BLANKS = 24;

/** One of the program's arrays. Its register holds the part that is in use. */
export class KeptArray {
  length = 0;
  isText = false;
  /** Its latest name and label, and its colour once it has been on show. */
  name = '';
  label = '';
  role?: Role;
  usedAt = -1;
  characters = 1;
  /** All that its cells have held last, even those since dropped, and the steps that wrote them. */
  readonly cells: number[] = [];
  readonly writtenAt: number[] = [];
  /** The cells that were read by a line that printed. */
  readonly printed = new Set<number>();

  constructor(readonly register: WatchedDigits) {}

  apply({ length, isText = false, writes }: TracedArray): void {
    const { register, cells } = this;
    const isBlank = (value: number | null): boolean =>
      !value || (isText && value === 48 && length > 4 * MOST_BLANKS);
    const isFilling =
      writes.length > MOST_BLANKS && writes.filter(([, value]) => !isBlank(value)).length <= 2;
    let used = length <= MOST_BLANKS ? length : Math.min(register.length, length);
    for (let index = this.length; index < length; index++) cells[index] = NaN;
    [this.length, this.isText] = [length, isText];
    for (const [index, value] of writes) {
      cells[index] = value ?? NaN;

      if (!isFilling || !isBlank(value)) used = Math.max(used, index + 1);
      if (index < register.length) register.at(index).write(cells[index]);
      if (isText || (value ?? 0) > 9 || (value ?? 0) < 0)
        this.characters = Math.max(this.characters, isText ? 2 : String(value).length);
    }
    while (register.length > used) register.dropHigh();
    this.use(used - 1);
  }

  /** Brings the cells up to this one into the register. */
  use(index: number): void {
    const { register } = this;
    while (register.length <= Math.min(index, this.length - 1))
      register.growHigh(this.cells[register.length]);
  }
}
