import { decode, encode, type Format } from '../site/store.ts';
import type { Outline } from './lesson.ts';

/** Tells our files from any other JSON that has a `version`. */
const KIND = 'longhand.progress';
const KEY = /^[^/]+\/[^/]+$/;

/** The exercises that are done, each as `slug/id`. Names that the course does not know are kept too. */
export const PROGRESS: Format<{ done: string[] }> = {
  version: 1,
  read(data) {
    const { done } = data as { done: unknown };
    const isSound = Array.isArray(done) && done.every((key) => typeof key === 'string' && KEY.test(key));
    return isSound ? { done } : undefined;
  },
};

/** Far more than any course could fill. A larger file is not even read. */
export const LARGEST_FILE = 1_000_000;

export function writeProgress(done: string[]): string {
  return `${JSON.stringify({ kind: KIND, ...JSON.parse(encode(PROGRESS, { done })) }, null, 2)}\n`;
}

export function readProgress(bytes: Uint8Array): {
  done?: string[];
  trouble?: 'other' | 'damaged' | 'newer';
} {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  if (!text.includes(`"${KIND}"`)) return { trouble: 'other' };
  const { data, trouble } = decode(PROGRESS, text);
  return data ?? { trouble };
}

export function keysOf({ slug, exercises }: Outline): string[] {
  return exercises.map((id) => `${slug}/${id}`);
}

/** Windows editors may save as UTF-16. With no byte-order mark, the zero beside the first `{` shows it. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}
