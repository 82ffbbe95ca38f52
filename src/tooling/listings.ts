import { basename, join, relative, sep } from 'node:path';
import type { Plugin } from 'vite';
import type { PackedFiles } from '../lib/listings/packed.ts';
import { projectRoot } from './commands.js';
import { cached } from './listings/cache.ts';
import { filesIn } from './listings/files.ts';

const MODULE = 'virtual:listings';
const RESOLVED = `\0${MODULE}`;
const LIBRARY = join(projectRoot, 'src/lib');
const ROUTINE_FOLDERS = ['routines', 'numbers', 'expression', 'mistakes'].map((name) => join(LIBRARY, name));
const CPP_FOLDER = join(LIBRARY, 'listings/cpp');
/** Colouring takes seconds, and the widget, the site and the tests each need it. */
const CACHE = join(projectRoot, 'node_modules/.cache/longhand/listings');

/**
 * Makes the code panel's listings from the routines' own source and the C++ files beside them.
 * `lean` leaves out what the widget does without: the essays, and the routines that are wrong on purpose.
 */
export function listings({ lean = false } = {}): Plugin {
  return {
    name: 'longhand-listings',
    resolveId: (id) => (id === MODULE ? RESOLVED : undefined),
    async load(id) {
      if (id !== RESOLVED) return undefined;
      const files = await cached(CACHE, sources(), pack);
      if (lean) {
        for (const file of Object.values(files)) delete file.essay;
        for (const path of filesIn(join(LIBRARY, 'mistakes'), /\.ts$/)) delete files[basename(path)];
      }
      return `export default ${JSON.stringify(files)};`;
    },
    hotUpdate({ file, modules }) {
      const module = this.environment.moduleGraph.getModuleById(RESOLVED);
      const isSource = [...ROUTINE_FOLDERS, CPP_FOLDER].some((folder) => holds(folder, file));
      return module && isSource ? [...modules, module] : undefined;
    },
  };
}

/** Its tools take a second to load, so they wait until the cache has missed. */
async function pack(): Promise<PackedFiles> {
  return (await import('./listings/pack.ts')).packListings(ROUTINE_FOLDERS, CPP_FOLDER);
}

function sources(): string[] {
  const folders = [...ROUTINE_FOLDERS, join(LIBRARY, 'listings'), join(projectRoot, 'src/tooling/listings')];
  return [
    ...folders.flatMap((folder) => filesIn(folder, /\.(ts|cpp|h)$/)),
    join(projectRoot, 'package.json'),
  ];
}

function holds(folder: string, file: string): boolean {
  return relative(folder, file).split(sep)[0] !== '..';
}
