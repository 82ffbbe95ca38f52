import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { FOLDER, LICENCES, MANIFEST, pathOf, type Manifest } from '../lib/workshop/tools/manifest.ts';
import { projectRoot } from './commands.js';
import { pack } from './compilers/pack.ts';

const MODULE = 'virtual:compilers';
const RESOLVED = `\0${MODULE}`;
const PACKAGES = join(projectRoot, 'node_modules');
const CACHE = join(PACKAGES, '.cache/longhand');

/** Where each tool's files are installed. */
export const SOURCES = {
  clang: {
    folder: join(PACKAGES, '@yowasp/clang/gen'),
    names: [
      'bundle.js',
      'llvm.core.wasm',
      'llvm.core2.wasm',
      'llvm.core3.wasm',
      'llvm.core4.wasm',
      'llvm-resources.tar',
    ],
  },
  python: {
    folder: join(PACKAGES, 'pyodide'),
    names: ['pyodide.mjs', 'pyodide.asm.mjs', 'pyodide.asm.wasm', 'python_stdlib.zip', 'pyodide-lock.json'],
  },
};

/** Puts the workshop's compilers in the site, and lists their parts as `virtual:compilers`. */
export function compilers(): Plugin {
  let packing: Promise<Manifest> | undefined;
  const packed = (): Promise<Manifest> => (packing ??= packAll());

  return {
    name: 'longhand-compilers',
    resolveId: (id) => (id === MODULE ? RESOLVED : undefined),
    load: async (id) => (id === RESOLVED ? `export default ${JSON.stringify(await packed())};` : undefined),
    configureServer({ middlewares }) {
      middlewares.use(`/${FOLDER.slice(0, -1)}`, (request, response, next) => {
        packed().then((manifest) => {
          const read = filesOf(manifest).get(FOLDER + request.url?.slice(1));
          return read ? response.end(read()) : next();
        }, next);
      });
    },
    // Beside the bundle and not in it, so that the service worker is not told of them.
    async writeBundle({ dir }) {
      if (this.environment.name !== 'client' || !dir) return;
      mkdirSync(join(dir, FOLDER), { recursive: true });
      for (const [path, read] of filesOf(await packed())) writeFileSync(join(dir, path), read());
    },
  };
}

async function packAll(): Promise<Manifest> {
  const { clang, python } = SOURCES;
  return {
    clang: await pack(clang.folder, clang.names, CACHE),
    python: await pack(python.folder, python.names, CACHE),
  };
}

/** How to read each file, by its path in the site. */
function filesOf(manifest: Manifest): Map<string, () => Buffer | string> {
  const parts = Object.values(manifest).flatMap((listing) => Object.values(listing).flat());
  return new Map<string, () => Buffer | string>([
    [MANIFEST, () => JSON.stringify(manifest)],
    [LICENCES, () => readFileSync(join(projectRoot, 'src/tooling/compilers/licences.txt'))],
    ...parts.map(pathOf).map((path) => [path, () => readFileSync(join(CACHE, path))] as const),
  ]);
}
