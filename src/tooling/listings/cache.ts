import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** What `make` gives, kept in a file for as long as none of its sources changes. */
export async function cached<T>(file: string, sources: string[], make: () => Promise<T>): Promise<T> {
  const hash = createHash('sha256');
  for (const source of sources) hash.update(`${source}\0`).update(readFileSync(source));
  const key = hash.digest('hex');
  const kept = existsSync(file) ? readFileSync(file, 'utf8') : '';
  if (kept.startsWith(key)) return JSON.parse(kept.slice(key.length)) as T;
  const made = await make();
  // Renamed into place, so that another build never reads half of it.
  const draft = `${file}.${process.pid}`;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(draft, key + JSON.stringify(made));
  renameSync(draft, file);
  return made;
}
