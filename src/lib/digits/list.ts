import { Digits, type Cursor, type Upkeep } from './digits.ts';

export interface DigitNode {
  digit: number;
  /** Toward the head: the next more significant digit. */
  prev: DigitNode | null;
  /** Toward the tail: the next less significant digit. */
  next: DigitNode | null;
}

/** A doubly linked list. The head is the most significant digit and the tail is the units. */
export class ListDigits extends Digits {
  head: DigitNode | null = null;
  tail: DigitNode | null = null;
  length = 0;

  constructor(
    cells: number[],
    private readonly upkeep: Upkeep,
  ) {
    super();
    for (const digit of cells) this.growHigh(digit);
  }

  at(place: number): Cursor {
    return new ListCursor(this, place);
  }

  /** Walks from the nearer end. */
  nodeAt(place: number): DigitNode | null {
    if (place < 0 || place >= this.length) return null;
    const fromTail = place < this.length / 2;
    let node = (fromTail ? this.tail : this.head)!;
    for (let hops = fromTail ? place : this.length - 1 - place; hops > 0; hops--) {
      node = (fromTail ? node.prev : node.next)!;
    }
    return node;
  }

  growHigh(digit: number): void {
    const node = this.allocate(digit, null, this.head);
    if (this.head) this.head.prev = node;
    else this.tail = node;
    this.head = node;
  }

  growLow(digit: number, count = 1): void {
    for (let made = 0; made < count; made++) {
      const node = this.allocate(digit, this.tail, null);
      if (this.tail) this.tail.next = node;
      else this.head = node;
      this.tail = node;
    }
  }

  dropHigh(): void {
    this.head = this.head!.next;
    if (this.head) this.head.prev = null;
    else this.tail = null;
    this.length--;
  }

  dropLow(count: number): void {
    this.tail = this.nodeAt(count);
    if (this.tail) this.tail.next = null;
    else this.head = null;
    this.length -= count;
  }

  cells(): number[] {
    const cells: number[] = [];
    for (let node = this.tail; node; node = node.prev) cells.push(node.digit);
    return cells;
  }

  private allocate(digit: number, prev: DigitNode | null, next: DigitNode | null): DigitNode {
    this.length++;
    this.upkeep.allocations++;
    return { digit, prev, next };
  }
}

class ListCursor implements Cursor {
  private node: DigitNode | null = null;

  constructor(
    private readonly list: ListDigits,
    public place: number,
  ) {}

  get onDigit(): boolean {
    return this.place >= 0 && this.place < this.list.length;
  }

  read(): number {
    return this.find()?.digit ?? 0;
  }

  write(digit: number): void {
    this.find()!.digit = digit;
  }

  up(): void {
    this.node = this.find()?.prev ?? null;
    this.place++;
  }

  down(): void {
    this.node = this.find()?.next ?? null;
    this.place--;
  }

  /** A cursor that was off the list finds its node again once it is back, or the list has grown to it. */
  private find(): DigitNode | null {
    return (this.node ??= this.list.nodeAt(this.place));
  }
}
