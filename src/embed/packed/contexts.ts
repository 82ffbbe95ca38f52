import { kindOf } from './alphabet.ts';

export const CONTEXTS = 10;
/** How many values `setting` can take. */
export const SETTINGS = 512;

const [SPACE, COMMA, EQUALS] = bytesOf(' ,=');
const OPENING = bytesOf('([{');
const CLOSING = bytesOf(')]}');
/** In UTF-8, the first of the three bytes of a Chinese character is at least this. */
const WIDE = 0xe0;

function bytesOf(text: string): number[] {
  return [...text].map((character) => character.charCodeAt(0));
}

/** Of 30 bits, which engines hold without allocating. */
export function hash(a: number, b: number): number {
  return (Math.imul(a ^ (a >> 15), 0x2c1b3c6d) + Math.imul(b + 1, 0x297a2d39)) >>> 2;
}

/** Keeps the last four bytes or so. */
function append(queue: number, byte: number): number {
  return ((queue << 8) | byte) & 0x3fffffff;
}

interface Bracket {
  /** The bracket with the name before it, such as `map(`. */
  named: number;
  /** The same, with all short names counted as alike. */
  shape: number;
  commas: number;
}

/** Ways of summing up what has been read so far. Of some fifty tried, these ten pack the widget smallest. */
export class Contexts {
  readonly hashes = new Int32Array(CONTEXTS);
  /** The last punctuation and how far the present word has come, which decide what context to trust. */
  setting = 0;

  private readonly isLetter: boolean[];
  private readonly brackets: Bracket[] = [{ named: 0, shape: 0, commas: 0 }];
  /** For each start of a word, the last two symbols that followed it. */
  private readonly followers = new Uint16Array(1 << 16);
  private followed = 0;
  private word = 0;
  private wordLength = 0;
  private wideLeft = 0;
  private closed = 0;
  /** A minifier hands out two-letter names in order, so the last one declared foretells the next. */
  private declared = 0;
  private bytes = 0;
  /** The last punctuation, without the words between. */
  private marks = 0;
  /** The last punctuation and words, with a short name known by its length alone. */
  private outline = 0;
  /** Hashes of the last symbol, and the last two. */
  private order1 = 0;
  private order2 = 0;

  constructor(private readonly symbols: string[]) {
    this.isLetter = symbols.map((symbol) => kindOf(symbol) >= 0);
  }

  read(symbol: number): void {
    const text = this.symbols[symbol];
    const byte = text.charCodeAt(0);
    if (this.isLetter[symbol]) this.readLetters(symbol, byte, text.length);
    else this.readMark(byte);
    this.bytes = append(this.bytes, byte);
    this.sumUp(symbol);
  }

  private readLetters(symbol: number, byte: number, length: number): void {
    this.word = hash(this.word, symbol);
    this.wordLength += length;
    if (byte >= WIDE) this.wideLeft = 3;
    if (this.wideLeft && --this.wideLeft === 0) this.endWord();
  }

  private readMark(mark: number): void {
    const { brackets, word } = this;
    const declares = brackets.length <= 2 && (mark === EQUALS || (this.outline & 255) === SPACE);
    if (declares && this.wordLength === 2) this.declared = this.bytes & 0xffff;
    if (this.wordLength) this.endWord();
    const before = this.outline & 255;
    this.outline = append(this.outline, mark);
    this.marks = append(this.marks, mark);
    if (mark === COMMA) brackets[brackets.length - 1].commas++;
    else if (OPENING.includes(mark))
      brackets.push({ named: hash(mark, word || before), shape: hash(mark, before), commas: 0 });
    else if (CLOSING.includes(mark) && brackets.length > 1) this.closed = brackets.pop()!.named;
  }

  private endWord(): void {
    this.outline = append(this.outline, this.wordLength > 2 ? (this.word >> 23) | 128 : this.wordLength);
    this.word = this.wordLength = 0;
  }

  private sumUp(symbol: number): void {
    const { hashes, followers, word, wordLength, outline, declared } = this;
    const { named, shape, commas } = this.brackets[this.brackets.length - 1];
    const last = outline & 255;
    const wordShape = wordLength > 2 ? word : wordLength;
    const stage = Math.min(wordLength, 3);
    const order3 = hash(this.order2, symbol);
    this.order2 = hash(this.order1, symbol);
    this.order1 = hash(1, symbol);
    followers[this.followed] = (followers[this.followed] << 8) | (symbol & 255);
    this.followed = hash(word, last) >> 14;

    hashes[0] = wordLength > 1 ? this.order1 : wordLength;
    hashes[1] = word || this.order1;
    hashes[2] = this.order2;
    hashes[3] = order3;
    hashes[4] = hash(word, outline);
    hashes[5] = hash(word, this.marks);
    hashes[6] = hash(hash(wordShape, named), (commas << 8) | last);
    hashes[7] = hash(hash(wordShape, this.closed), shape ^ last);
    hashes[8] = hash(hash(stage, wordLength ? declared & 255 : declared >> 8), outline & 0xffff);
    hashes[9] = hash(followers[this.followed], wordLength ? 1 : 0);
    for (let i = 0; i < CONTEXTS; i++) hashes[i] = hash(hashes[i], i);
    this.setting = (stage << 7) | (last & 127);
  }
}
