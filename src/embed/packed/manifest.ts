import type { Stream } from './unpack.ts';

/** The styles and then the script are cut into pieces, which are dealt into streams. */
export interface Manifest {
  streams: Stream[];
  pieces: [stream: number, length: number][];
}

export function piecesOf({ pieces }: Manifest, texts: string[]): string[] {
  const taken = texts.map(() => 0);
  return pieces.map(([stream, length]) => texts[stream].slice(taken[stream], (taken[stream] += length)));
}
