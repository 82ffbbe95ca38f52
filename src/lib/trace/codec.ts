import type { Numeral } from '../digits/digits.ts';
import { isNumeral } from '../digits/figure.ts';

/** Plain data as bytes. Strings and lists of keys are stored once, so a step takes tens of bytes. */

const CONSTANTS = [undefined, null, false, true];
const TAG = { natural: 4, negative: 5, real: 6, word: 7, register: 8, array: 9, object: 10 } as const;
const real = new Float64Array(1);
const realBytes = new Uint8Array(real.buffer);

class Table<Entry> {
  private readonly ids = new Map<string, number>();
  private fresh: Entry[] = [];

  idOf(key: string, entry: Entry): number {
    let id = this.ids.get(key);
    if (id === undefined) {
      this.ids.set(key, (id = this.ids.size));
      this.fresh.push(entry);
    }
    return id;
  }

  takeFresh(): Entry[] {
    const { fresh } = this;
    this.fresh = [];
    return fresh;
  }
}

export class Writer {
  length = 0;
  readonly words = new Table<string>();
  readonly shapes = new Table<string[]>();
  private bytes = new Uint8Array(1 << 12);

  constructor(private readonly idOfRegister: (digits: Numeral) => number) {}

  natural(value: number): void {
    for (; value >= 128; value = Math.floor(value / 128)) this.byte(128 + (value % 128));
    this.byte(value);
  }

  value(value: unknown): void {
    if (typeof value === 'number') this.number(value);
    else if (typeof value === 'string') this.tagged(TAG.word, this.words.idOf(value, value));
    else if (typeof value !== 'object' || value === null)
      this.byte(Math.max(CONSTANTS.indexOf(value as boolean), 0));
    else if (isNumeral(value)) this.tagged(TAG.register, this.idOfRegister(value));
    else if (Array.isArray(value)) {
      this.tagged(TAG.array, value.length);
      for (const item of value) this.value(item);
    } else {
      const keys = Object.keys(value);
      this.tagged(TAG.object, this.shapes.idOf(keys.join(), keys));
      for (const key of keys) this.value(value[key as keyof object]);
    }
  }

  takeBytes(): Uint8Array {
    const bytes = this.bytes.slice(0, this.length);
    this.length = 0;
    return bytes;
  }

  private number(value: number): void {
    if (Number.isSafeInteger(value))
      return this.tagged(value < 0 ? TAG.negative : TAG.natural, Math.abs(value));
    this.byte(TAG.real);
    real[0] = value;
    for (const byte of realBytes) this.byte(byte);
  }

  private tagged(tag: number, value: number): void {
    this.byte(tag);
    this.natural(value);
  }

  private byte(value: number): void {
    if (this.length === this.bytes.length) {
      const larger = new Uint8Array(2 * this.length);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.bytes[this.length++] = value;
  }
}

export interface Tables {
  words: string[];
  shapes: string[][];
  registers: Numeral[];
}

export class Reader {
  constructor(
    private readonly bytes: Uint8Array,
    private at: number,
    private readonly tables: Tables,
  ) {}

  natural(): number {
    let value = 0;
    for (let unit = 1; ; unit *= 128) {
      const byte = this.bytes[this.at++];
      value += (byte % 128) * unit;
      if (byte < 128) return value;
    }
  }

  value(): unknown {
    const tag = this.bytes[this.at++];
    if (tag < CONSTANTS.length) return CONSTANTS[tag];
    if (tag === TAG.real) {
      realBytes.set(this.bytes.subarray(this.at, (this.at += realBytes.length)));
      return real[0];
    }
    const n = this.natural();
    if (tag === TAG.natural) return n;
    if (tag === TAG.negative) return -n;
    if (tag === TAG.word) return this.tables.words[n];
    if (tag === TAG.register) return this.tables.registers[n];
    if (tag === TAG.array) return Array.from({ length: n }, () => this.value());
    return Object.fromEntries(this.tables.shapes[n].map((key) => [key, this.value()]));
  }
}
