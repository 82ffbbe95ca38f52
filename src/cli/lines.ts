import { TextDecoder } from 'node:util';

/** Enough to tell the encodings apart, and no more than the shortest line that a caller could be waiting on. */
const SNIFFED_BYTES = 2;

/** UTF-16 is known by its byte-order mark, or else by the zero byte beside a first character that is Latin. */
function decoderFor([first, second]: Uint8Array): TextDecoder {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
    return new TextDecoder('utf-16le');
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
    return new TextDecoder('utf-16be');
  return new TextDecoder('utf-8');
}

async function* textOf(input: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let held: Uint8Array = new Uint8Array();
  for await (const bytes of input) {
    held = decoder ? bytes : Buffer.concat([held, bytes]);
    if (held.length >= SNIFFED_BYTES) decoder ??= decoderFor(held);
    if (decoder) yield decoder.decode(held, { stream: true });
  }
  yield decoder ? decoder.decode() : new TextDecoder().decode(held);
}

/** The lines of a file as people save it: UTF-8 or UTF-16, with any kind of line end. Bytes that are neither become U+FFFD. */
export async function* linesOf(input: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let line = '';
  let afterReturn = false;
  for await (const text of textOf(input)) {
    if (text === '') continue;
    const [first, ...others] = text.slice(Number(afterReturn && text[0] === '\n')).split(/\r\n|\r|\n/);
    afterReturn = text.endsWith('\r');
    line += first;
    for (const next of others) {
      yield line;
      line = next;
    }
  }
  // DOS ends a file with Ctrl+Z.
  yield line.endsWith('\x1a') ? line.slice(0, -1) : line;
}
