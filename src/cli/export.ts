import { createHash } from 'node:crypto';
import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { FOLDER as COMPILERS } from '../lib/workshop/tools/manifest.ts';
import { CommandError } from './command-error.ts';
import { BUILT_SITE } from './serve.ts';

/** Lists what an export wrote, with each file's hash, so that the next can tell its own files from anyone else's. */
const MANIFEST = '.longhand-export.json';
const MANIFEST_VERSION = 1;
/** Tells GitHub Pages to keep `_app`. Only its name counts, so one that is there already will do. */
const NO_JEKYLL = '.nojekyll';

type Hashes = Map<string, string>;

/**
 * Writes the site to a folder, and says how many files that took. A light export has no compilers.
 * It replaces or removes a file only if an earlier export wrote it and nobody has changed it since.
 */
export function exportSite(directory: string, site = BUILT_SITE, { isLight = false } = {}): number {
  if (!existsSync(join(site, 'index.html')))
    throw new CommandError(`There is no built site in ${site}. Run "npm run build" first.`);
  try {
    const paths = filesIn(site).filter((path) => !(isLight && path.startsWith(COMPILERS)));
    const wanted: Hashes = new Map(paths.map((path) => [path, hashOf(join(site, path))!]));
    const earlier = readManifest(directory);
    const isTaken = (path: string): boolean =>
      !isFree(directory, path, [wanted.get(path), earlier.get(path)]);
    if (isTaken(NO_JEKYLL)) wanted.delete(NO_JEKYLL);
    const inTheWay = [...wanted.keys()].filter(isTaken);
    if (inTheWay.length > 0) {
      const more = inTheWay.length > 1 ? ` and ${inTheWay.length - 1} more` : '';
      throw new CommandError(
        `Nothing was written: ${join(directory, inTheWay[0])}${more} would replace something that Longhand did not write. Move that away, or choose another folder.`,
      );
    }
    for (const path of wanted.keys()) {
      mkdirSync(dirname(join(directory, path)), { recursive: true });
      writeFileSync(join(directory, path), readFileSync(join(site, path)));
    }
    for (const [path, hash] of earlier) {
      if (!wanted.has(path) && isFree(directory, path, [hash]))
        rmSync(join(directory, path), { force: true });
    }
    writeFileSync(
      join(directory, MANIFEST),
      JSON.stringify({ version: MANIFEST_VERSION, files: Object.fromEntries(wanted) }, null, 1),
    );
    return wanted.size;
  } catch (error) {
    const { code, path = directory } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    const cause = code === 'ENOTDIR' || code === 'EEXIST' ? 'a file stands where a folder is needed' : code;
    throw new CommandError(`Cannot write to ${path} (${cause}). Choose another folder.`, { cause: error });
  }
}

function filesIn(folder: string): string[] {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return paths
    .filter((path) => lstatSync(join(folder, path)).isFile())
    .map((path) => path.split(sep).join('/'));
}

function hashOf(file: string): string | undefined {
  return lstatSync(file).isFile() ? createHash('sha256').update(readFileSync(file)).digest('hex') : undefined;
}

/** Whether a path holds nothing or one of these contents, and leads there through plain folders, not links. */
function isFree(directory: string, path: string, hashes: (string | undefined)[]): boolean {
  const names = path.split('/');
  for (let depth = 1; depth <= names.length; depth++) {
    const found = lstatSync(join(directory, ...names.slice(0, depth)), { throwIfNoEntry: false });
    if (!found) return true;
    if (!(depth < names.length ? found.isDirectory() : found.isFile())) return false;
  }
  return hashes.includes(hashOf(join(directory, path)));
}

function readManifest(directory: string): Hashes {
  const file = join(directory, MANIFEST);
  if (!existsSync(file)) return new Map();
  try {
    const { version, files } = JSON.parse(readFileSync(file, 'utf8'));
    if (version !== MANIFEST_VERSION) throw new Error(`version ${version}`);
    return new Map(Object.entries<string>(files).filter(([path]) => !path.split(/[\\/]/).includes('..')));
  } catch (error) {
    throw new CommandError(
      `${file} is damaged, or comes from a newer Longhand. Remove it, or choose another folder.`,
      { cause: error },
    );
  }
}
