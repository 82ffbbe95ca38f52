import { HOOKS } from '../hooks.ts';
import { instrumentFunction, type Context } from './function.ts';
import { Metadata } from './metadata.ts';
import type { DebugTables } from './tables.ts';
import { splitOutside, withoutDebugInfo } from './text.ts';

const SANITIZER_HANDLER = /^declare void @(__ubsan_handle_\w+)\((.*)\).*$/gm;

/** Adds calls to the page's hooks to each function that the learner wrote. */
export function instrument(
  ir: string,
  source: string,
  language: 'c' | 'cpp',
): { text: string; tables: DebugTables } {
  const lines = ir.split('\n');
  const context: Context = {
    metadata: new Metadata(lines),
    tables: { sites: [], functions: [], variables: [] },
    globals: new Map(),
    words: new Set(source.match(/\w+/g)),
    language,
  };
  const announcements = lines.flatMap((line) => announceGlobal(line, context));
  const written: string[] = [];
  for (let at = 0; at < lines.length; at++) {
    const own = lines[at].startsWith('define ') && context.metadata.get(/!dbg (!\d+)/.exec(lines[at])?.[1]);
    if (!own || !context.metadata.isOwn(own)) written.push(lines[at]);
    else {
      const end = lines.indexOf('}', at);
      written.push(
        [lines[at], ...instrumentFunction(lines.slice(at + 1, end), own, context), '}'].join('\n'),
      );
      at = end;
    }
  }
  const hooks = Object.entries(HOOKS).map(
    ([name, types]) => `declare void @longhand.${name}(${types}) ${imported(name)}`,
  );
  const globals = [
    'define void @longhand.globals() "wasm-export-name"="globals" {',
    ...announcements,
    '  ret void',
    '}',
  ];
  return {
    text: [withoutDebugInfo(written.join('\n')), ...hooks, ...globals, ''].join('\n'),
    tables: context.tables,
  };
}

/** Makes the sanitizer's handlers imports, since its own library is not there to link. */
export function withImportedHandlers(ir: string): string {
  return ir.replace(
    SANITIZER_HANDLER,
    (_, name: string, types: string) => `declare void @${name}(${types}) ${imported(name)}`,
  );
}

function imported(name: string): string {
  return `"wasm-import-module"="longhand" "wasm-import-name"="${name}"`;
}

function announceGlobal(line: string, { metadata, tables, globals }: Context): string[] {
  const global = /^(@\S+) = .*?\b(?:global|constant) (.*), !dbg (!\d+)$/.exec(line);
  const entry = metadata.get(global ? metadata.get(global[3])?.var : undefined);
  if (!global || !metadata.isOwn(entry)) return [];
  const [type] = splitOutside(global[2], ' ');
  globals.set(global[1], entry.name!);
  const id = tables.variables.push({ name: entry.name!, line: Number(entry.line), storage: 'static' }) - 1;
  return [
    `  call void @longhand.declare(ptr ${global[1]}, ptr getelementptr (${type}, ptr null, i32 1), i32 ${id})`,
  ];
}
