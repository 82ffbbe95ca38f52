import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { filesIn } from '../../src/tooling/listings/files.ts';

/** The files that one imports in any way: for types, to export again, or by `import()`. */
function importsOf(file: string, text: string) {
  const scripts = file.endsWith('.svelte') ? (text.match(/<script[^]*?<\/script>/g) ?? []).join('\n') : text;
  const names = ts.preProcessFile(scripts).importedFiles.map(({ fileName }) => fileName);
  return names.filter((name) => name.startsWith('.')).map((name) => join(dirname(file), name));
}

function circlesIn(sources: Record<string, string>) {
  const circles: string[] = [];
  const seen = new Set<string>();
  function visit(file: string, path: string[]) {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' → '));
    if (seen.has(file) || !(file in sources)) return;
    seen.add(file);
    for (const next of importsOf(file, sources[file])) visit(next, [...path, file]);
  }
  for (const file of Object.keys(sources)) visit(file, []);
  return circles;
}

test('no file in src imports itself, however far round', () => {
  const files = filesIn('src', /\.(ts|js|svelte)$/);
  expect(files.length).toBeGreaterThan(100);
  expect(circlesIn(Object.fromEntries(files.map((file) => [file, readFileSync(file, 'utf8')])))).toEqual([]);
});

test('a circle is found through types, exports, components and import()', () => {
  const sources = {
    'a.ts': `import type { B } from './b.ts';`,
    'b.ts': `export { default } from './C.svelte';`,
    'C.svelte': `<script lang="ts">import './d.js';</script><p>It's drawn</p>`,
    'd.js': `const a = await import('./a.ts');`,
  };
  expect(circlesIn(sources)).toEqual(['a.ts → b.ts → C.svelte → d.js → a.ts']);
});
