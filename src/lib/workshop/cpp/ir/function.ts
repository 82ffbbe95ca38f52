import { UNSET_WORD } from '../hooks.ts';
import type { Entry, Metadata } from './metadata.ts';
import { Names } from './names.ts';
import type { DebugTables, Site } from './tables.ts';
import { callIn, splitOutside, valueIn, withoutAttachments } from './text.ts';

/** What all the functions of a module share. `globals` has the program's name for each of its own. */
export interface Context {
  metadata: Metadata;
  tables: DebugTables;
  globals: Map<string, string>;
  words: Set<string>;
  language: 'c' | 'cpp';
}

const SIZES: Partial<Record<string, number>> = {
  i8: 1,
  i16: 2,
  i32: 4,
  float: 4,
  ptr: 4,
  i64: 8,
  double: 8,
  i128: 16,
  fp128: 16,
};
/** These carry a line, often that of a closing brace, but do none of its work. */
const IDLE =
  /^\s*(br label|unreachable|\S+ = (phi|alloca) |.*@llvm\.(stack|lifetime)|.*%(saved_stack|retval|nrvo|cleanup\.dest)|call .*D[12]E)/;
const SUBSCRIPT = /ix(B\w+)?E[mjl]$|2at(B\w+)?Em$/;

/** A function's instructions, with the hooks among them. */
export function instrumentFunction(body: string[], subprogram: Entry, context: Context): string[] {
  const { metadata, tables } = context;
  const names = new Names(context.globals, context.words);
  for (const line of body) {
    const made = /^ {2}(%\S+) = (.*)$/.exec(line);
    if (made) names.makers.set(made[1], withoutAttachments(made[2]));
  }
  const written: string[] = [];
  let [line, startsTurn] = [0, false];
  const site = (more?: Omit<Site, 'line'>): string => `i32 ${tables.sites.push({ line, ...more }) - 1}`;
  const hook = (name: string, ...operands: string[]): void =>
    void written.push(`  call void @longhand.${name}(${operands.join(', ')})`);
  const reach = (wanted: number, name?: string): void => {
    if (wanted === line && name === undefined) return;
    line = wanted;
    hook('at', site({ name, startsTurn }));
    startsTurn = false;
  };

  function declare(address: string, entry: Entry | undefined): void {
    const isNamed = entry?.name === 'this' || metadata.isOwn(entry);
    if (!entry?.name || !isNamed) return;
    names.variables.set(address, entry.name);
    const [type, count] = splitOutside(/^alloca (.*)/.exec(names.makers.get(address) ?? '')?.[1] ?? '');
    const storage = type && !entry.arg && address !== '%result.ptr' ? 'fresh' : 'given';
    const id =
      tables.variables.push({ name: entry.name, line: Number(entry.line ?? subprogram.line), storage }) - 1;
    if (type)
      written.push(
        `  %longhand.size${id} = getelementptr ${type}, ptr null, ${count.startsWith('i32') ? count : 'i32 1'}`,
      );
    hook('declare', `ptr ${address}`, type ? `ptr %longhand.size${id}` : 'ptr null', `i32 ${id}`);
  }

  function access(verb: 'load' | 'store', address: string, size: string): void {
    const isLocal = names.makers.get(address)?.startsWith('alloca ');
    if (isLocal ? !names.variables.has(address) : context.globals.has(address) && /^\d$/.test(size)) return;
    const name = names.of(address);
    if (isLocal && verb === 'load') return hook('read', `ptr ${address}`, `i32 ${size}`, site({ name }));
    if (isLocal && (size === '4' || size === '8')) return;
    const { base, name: through } = names.origin(address);
    hook(verb, `ptr ${address}`, `i32 ${size}`, `ptr ${base}`, site({ name, through }));
  }

  function before(instruction: string, at: number, own: number): void {
    const call = callIn(instruction);
    const moved = /^\s*(?:%(?!bf\.)\S+ = (load)|(store)) (?:volatile )?(.*)$/.exec(instruction);
    if (call?.callee.startsWith('@__ubsan_handle_')) return reach(own, nameAfterCheck(body, at, names) ?? '');
    const isLibrary = call?.callee.includes('St3__');
    reach(own, call && isLibrary ? (names.of(valueIn(call.operands[0])) ?? '') : undefined);
    if (call && isLibrary && SUBSCRIPT.test(call.callee) && call.operands.at(-1)?.startsWith('i32'))
      hook('index', `i32 ${valueIn(call.operands.at(-1)!)}`);
    if (call && /^@llvm\.mem(set|cpy|move)/.test(call.callee))
      access('store', valueIn(call.operands[0]), valueIn(call.operands[2]));
    if (!moved) return;
    const [value, pointer] = splitOutside(moved[3]);
    const size = SIZES[value.split(' ')[0]];
    if (size) access(moved[1] ? 'load' : 'store', valueIn(pointer), String(size));
  }

  /** Clang checks for a missing `return` in C++ only. In C it is a fault just when the value is used. */
  function after(instruction: string): void {
    if (/^ {2}%retval = alloca i32/.test(instruction)) written.push(`  store i32 ${UNSET_WORD}, ptr %retval`);
    const call = /^ {2}(%\S+) = call i32 @(\w+)\(/.exec(instruction);
    const isUsed = call && body.some((other) => other.includes(` ${call[1]},`));
    if (isUsed) hook('returned', `i32 ${call[1]}`, site({ name: call[2] }));
  }

  body.forEach((text, at) => {
    const label = /^([\w.]+):/.exec(text)?.[1];
    const declared = /^\s+#dbg_declare\(ptr (\S+), (!\d+)/.exec(text);
    const own = Number(metadata.get(/!dbg (!\d+)/.exec(text)?.[1])?.line ?? 0);
    const instruction = withoutAttachments(text);
    if (declared) return declare(declared[1], metadata.get(declared[2]));
    // The sanitizer parts a line's work into blocks of its own.
    if (label && !/^(cont|handler\.)/.test(label))
      [line, startsTurn] = [0, /^(for\.cond|while\.(cond|body)|do\.body)\d*$/.test(label)];
    const jumpsBack = text.includes('!llvm.loop') || (line === 0 && /^\s*br label/.test(text));
    if (own && (!IDLE.test(instruction) || (jumpsBack && startsTurn))) before(instruction, at, own);
    else if (own && jumpsBack && line === 0) hook('at', site());
    if (/^ {2}ret /.test(text)) hook('leave');
    written.push(text);
    if (label === 'entry') hook('enter', `i32 ${tables.functions.push(subprogram.name!) - 1}`);
    if (context.language === 'c') after(instruction);
    // A call may run other lines, so this one is announced again.
    if (/ call (?!.*@(llvm\.|__ubsan))/.test(instruction)) line = 0;
  });
  return written;
}

/** What a failed check was guarding: the array that is indexed next, or the variable that the result goes into. */
function nameAfterCheck(body: string[], at: number, names: Names): string | undefined {
  const ahead = body.slice(at + 1, at + 12).map(withoutAttachments);
  if (body[at].includes('out_of_bounds')) {
    const indexed = ahead.find((text) => text.includes('getelementptr'));
    const value =
      indexed && (/^ {2}(%\S+) = getelementptr/.exec(indexed)?.[1] ?? /ptr (@[\w.]+)/.exec(indexed)?.[1]);
    return value && names.of(value);
  }
  if (body[at].includes('divrem'))
    return names.of(valueIn(callIn(withoutAttachments(body[at]))!.operands[2]));
  const stored = ahead.find((text) => text.startsWith('  store '));
  return stored && names.of(valueIn(splitOutside(stored)[1]));
}
