/** Where the containers of libc++ keep their elements, on a machine with 32-bit pointers. */

export type ContainerKind = 'vector' | 'string' | 'deque';

/** A deque's elements lie in blocks, and `first` counts from the start of the first block. */
export interface Span {
  start: number;
  count: number;
  first?: number;
}

const SHORT_STRING = 11;

/** Until its constructor has run, a container holds anything at all. It is then taken as empty. */
export function spanOf(view: DataView, address: number, kind: ContainerKind, size: number): Span {
  const [start, second] = [view.getUint32(address, true), view.getUint32(address + 4, true)];
  let span: Span;
  if (kind === 'vector') span = { start, count: (second - start) / size };
  else if (kind === 'deque')
    span = {
      start: second,
      count: view.getUint32(address + 20, true),
      first: view.getUint32(address + 16, true),
    };
  else {
    const last = view.getUint8(address + SHORT_STRING);
    span = last > 127 ? { start, count: second } : { start: address, count: last };
  }
  const bytes = kind === 'deque' ? span.count : span.count * size;
  return bytes >= 0 && span.start + bytes <= view.byteLength ? span : { start: 0, count: 0 };
}

export function elementOf(view: DataView, { start, first }: Span, size: number, index: number): number {
  if (first === undefined) return start + index * size;
  const [place, each] = [first + index, cellsInBlock(size)];
  return view.getUint32(start + 4 * Math.floor(place / each), true) + (place % each) * size;
}

/** The element that an address lies in, or −1. */
export function indexIn(
  view: DataView,
  { start, count, first }: Span,
  size: number,
  address: number,
): number {
  if (first === undefined)
    return address >= start && address < start + count * size ? Math.floor((address - start) / size) : -1;
  const each = cellsInBlock(size);
  for (let block = Math.floor(first / each); count > 0 && block * each < first + count; block++) {
    const within = Math.floor((address - view.getUint32(start + 4 * block, true)) / size);
    const index = block * each + within - first;
    if (within >= 0 && within < each && index >= 0 && index < count) return index;
  }
  return -1;
}

function cellsInBlock(size: number): number {
  return size < 256 ? Math.floor(4096 / size) : 16;
}
