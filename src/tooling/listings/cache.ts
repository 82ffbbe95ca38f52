import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { writeWhole } from '../write-whole.ts';

/** What `make` gives, kept in a file for as long as none of its sources changes. */
export async function cached<T>(file: string, sources: string[], make: () => Promise<T>): Promise<T> {
  const hash = createHash('sha256');
  for (const source of sources) hash.update(`${source}\0`).update(readFileSync(source));
  const key = hash.digest('hex');
  const kept = existsSync(file) ? readFileSync(file, 'utf8') : '';
  if (kept.startsWith(key)) return JSON.parse(kept.slice(key.length)) as T;
  const made = await make();
  writeWhole(file, key + JSON.stringify(made));
  return made;
}
