import { join, resolve, sep } from 'node:path';
import { runnerImport, type Plugin } from 'vite';
import { projectRoot } from './commands.js';

const MODULE = 'virtual:tasks';
const RESOLVED = `\0${MODULE}`;
const FOLDER = join(projectRoot, 'src/lib/workshop/tasks');

type Reader = typeof import('./tasks/folders.ts');

/** Lists the workshop's tasks as `virtual:tasks`, and makes each a module that is loaded when it is opened. */
export function tasks(): Plugin {
  let all: ReturnType<Reader['readTasks']> | undefined;

  // As with the lessons, the reader runs the engine, which must stay out of Vite's configuration.
  const read = (): ReturnType<Reader['readTasks']> =>
    (all ??= runnerImport<Reader>(join(projectRoot, 'src/tooling/tasks/folders.ts')).then(({ module }) =>
      module.readTasks(FOLDER, join(projectRoot, 'lessons')),
    ));

  async function codeOf(id: string): Promise<string> {
    const found = await read();
    if (id !== RESOLVED)
      return `export default ${JSON.stringify(found.find(({ name }) => id === `${RESOLVED}/${name}`))};`;
    const outlines = found.map(({ name, lesson, headings }) => ({ name, lesson, headings }));
    const loaders = found.map(({ name }) => `['${name}', () => import('${MODULE}/${name}')]`);
    return `export const outlines = ${JSON.stringify(outlines)}; export const loaders = new Map([${loaders}]);`;
  }

  return {
    name: 'longhand-tasks',
    resolveId: (id) => (id.startsWith(MODULE) ? `\0${id}` : undefined),
    load: async (id) => (id.startsWith(RESOLVED) ? { code: await codeOf(id), moduleType: 'js' } : undefined),
    configureServer: ({ watcher }) => void watcher.add(FOLDER),
    hotUpdate({ file, modules }) {
      if (!resolve(file).startsWith(FOLDER + sep)) return undefined;
      all = undefined;
      const loaded = [...this.environment.moduleGraph.idToModuleMap.values()];
      return [...modules, ...loaded.filter(({ id }) => id?.startsWith(RESOLVED))];
    },
  };
}
