import { join } from 'node:path';
import { normalizePath, runnerImport, type Plugin } from 'vite';
import { projectRoot } from '../commands.js';

type Catalogues = Record<string, Record<string, string>>;

const ALL = join(projectRoot, 'src/lib/language/catalogues.ts');
const REPLACED = normalizePath(join(projectRoot, 'src/lib/language/on-demand.ts'));
const OTHER_PAGES = /^(calculator|command|course|examples?|lab|mistakes?|offline|share|site|worksheet)\./;

/** A module that gives the same catalogues without other pages' words, and spells each key only once. */
export function packCatalogues(catalogues: Catalogues): string {
  const keys = Object.keys(catalogues.en).filter((key) => !OTHER_PAGES.test(key));
  const lists = Object.entries(catalogues).map(([lang, words]) => [lang, keys.map((key) => words[key])]);
  return `const keys = ${JSON.stringify(keys)};
    export const AT_HAND = Object.fromEntries(${JSON.stringify(lists)}.map(
      ([lang, words]) => [lang, Object.fromEntries(keys.map((key, at) => [key, words[at]]))]));`;
}

export function widgetCatalogues(): Plugin {
  return {
    name: 'longhand-widget-catalogues',
    enforce: 'pre',
    async load(id) {
      if (id !== REPLACED) return undefined;
      const { module } = await runnerImport<{ CATALOGUES: Catalogues }>(ALL);
      return `export const FETCHERS = {};\n${packCatalogues(module.CATALOGUES)}`;
    },
  };
}
