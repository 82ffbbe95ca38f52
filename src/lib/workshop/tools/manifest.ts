/** How the compilers lie on the site. The build writes them so, and the page reads them so. */

export type Tool = 'clang' | 'python';

/** A slice of a file, gzipped by itself, so that a broken connection costs no more than the slice. */
export interface Part {
  /** The start of the SHA-256 of the slice, in hexadecimal. */
  hash: string;
  size: number;
  /** Its size on the wire. */
  packed: number;
}

/** A tool's files, by their names in its package. */
export type Listing = Record<string, Part[]>;
export type Manifest = Record<Tool, Listing>;

export const FOLDER = 'compilers/';
export const MANIFEST = `${FOLDER}manifest.json`;
export const LICENCES = `${FOLDER}licences.txt`;

/** Not `.gz`, which servers unpack, or send in place of the name without it. */
export function pathOf({ hash }: Pick<Part, 'hash'>): string {
  return `${FOLDER}${hash}.bin`;
}

/** The start of the name of each tool's cache. Several copies of the site may share an origin. */
export function toolCachesOf(rootPath: string): string {
  return `longhand-compilers ${rootPath} `;
}
