import { HOOKS } from '../hooks.ts';
import { Context, symbolIn } from './context.ts';
import { instrumentFunction } from './function.ts';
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
  const context = new Context(lines, source, language);
  const announcements = lines.flatMap((line) => announceGlobal(line, context));
  const written: string[] = [];
  for (let at = 0; at < lines.length; at++) {
    const own = lines[at].startsWith('define ') && context.functions.get(symbolIn(lines[at]));
    if (!own) written.push(lines[at]);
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

function announceGlobal(line: string, context: Context): string[] {
  const { metadata, globals } = context;
  const global = /^(@\S+) = .*?\b(?:global|constant) (.*), !dbg (!\d+)$/.exec(line);
  const entry = metadata.get(global ? metadata.get(global[3])?.var : undefined);
  if (!global || !metadata.isOwn(entry)) return [];
  const [type] = splitOutside(global[2], ' ');
  globals.set(global[1], entry.name!);
  if (!/^[[{<%]/.test(type)) context.scalars.add(global[1]);
  if (context.shapes.isText(context.shapes.of(entry.type))) context.texts.push(entry.name!);
  const id = context.addVariable(entry, 'static');
  return [
    `  call void @longhand.declare(ptr ${global[1]}, ptr getelementptr (${type}, ptr null, i32 1), i32 ${id})`,
  ];
}
