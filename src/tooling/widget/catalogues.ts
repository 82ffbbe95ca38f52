import { join } from 'node:path';
import { normalizePath, runnerImport, type Plugin } from 'vite';
import { projectRoot } from '../commands.js';

type Catalogues = Record<string, Record<string, string>>;

const SOURCE = normalizePath(join(projectRoot, 'src/lib/language/catalogues.ts'));
const OTHER_PAGES = /^(calculator|course|examples?|lab|mistakes?|offline|share|site|worksheet)\./;

/** A module that gives the same catalogues without other pages' words, and spells each key only once. */
export function packCatalogues(catalogues: Catalogues): string {
  const keys = Object.keys(catalogues.en).filter((key) => !OTHER_PAGES.test(key));
  const lists = Object.entries(catalogues).map(([lang, words]) => [lang, keys.map((key) => words[key])]);
  return `const keys = ${JSON.stringify(keys)};
    export const CATALOGUES = Object.fromEntries(${JSON.stringify(lists)}.map(
      ([lang, words]) => [lang, Object.fromEntries(keys.map((key, at) => [key, words[at]]))]));`;
}

export function widgetCatalogues(): Plugin {
  return {
    name: 'longhand-widget-catalogues',
    enforce: 'pre',
    async load(id) {
      if (id !== SOURCE) return undefined;
      const { module } = await runnerImport<{ CATALOGUES: Catalogues }>(SOURCE);
      return packCatalogues(module.CATALOGUES);
    },
  };
}
