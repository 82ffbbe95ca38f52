import { UNSET_WORD } from '../hooks.ts';
import type { Context } from './context.ts';
import { DESTRUCTOR, HARMLESS, IN_STD, RELEASE, SUBSCRIPT } from './library.ts';
import { clearingLoopsIn } from './loops.ts';
import type { Entry } from './metadata.ts';
import { Names } from './names.ts';
import type { Site } from './tables.ts';
import { callIn, splitOutside, valueIn, withoutAttachments, type Call } from './text.ts';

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
  /^\s*(br label|unreachable|\S+ = (phi|alloca) |.*@llvm\.(stack|lifetime)|.*%(saved_stack|retval|nrvo|cleanup\.dest))/;
const LOOP = /^(for\.cond|while\.(cond|body)|do\.body)\d*$/;

/** A function's instructions, with the hooks among them. */
export function instrumentFunction(body: string[], subprogram: Entry, context: Context): string[] {
  const { metadata, tables, shapes } = context;
  const names = new Names(context.globals, context.words);
  for (const line of body) {
    const made = /^ {2}(%\S+) = (.*)$/.exec(line);
    if (made) names.makers.set(made[1], withoutAttachments(made[2]));
  }
  const written: string[] = [];
  /** The line last announced, the scope of the instruction in hand, and the label of its block. */
  let [line, scope, block] = [0, 0, ''];
  const clearing = clearingLoopsIn(body);
  let isClearing = false;
  const site = (more?: Partial<Site>): string =>
    `i32 ${tables.sites.push({ line, scope, isClearing, ...more }) - 1}`;
  const hook = (name: string, ...operands: string[]): void =>
    void written.push(`  call void @longhand.${name}(${operands.join(', ')})`);
  const reach = (wanted: number, name?: string): void => {
    if (wanted === line && name === undefined) return;
    line = wanted;
    hook('at', site({ name, startsTurn: block.startsWith('for.inc') }));
    block = '';
  };

  function declare(address: string, entry: Entry | undefined, isIndirect: boolean): void {
    const isNamed = entry?.name === 'this' || metadata.isOwn(entry);
    if (!entry?.name || !isNamed) return;
    names.variables.set(address, entry.name);
    const [type, count] = splitOutside(/^alloca (.*)/.exec(names.makers.get(address) ?? '')?.[1] ?? '');
    const shape = isIndirect ? shapes.referenceTo(shapes.of(entry.type)) : shapes.of(entry.type);
    const id = context.addVariable(entry, type && !entry.arg && !isIndirect ? 'fresh' : 'given', shape);
    if (shapes.isReference(shape)) names.references.add(address);
    if (isIndirect) names.variables.set('%agg.result', entry.name);
    scope = context.scopeOf(entry);
    if (!entry.arg) reach(Number(entry.line));
    if (type)
      written.push(
        `  %longhand.size${id} = getelementptr ${type}, ptr null, ${count.startsWith('i32') ? count : 'i32 1'}`,
      );
    hook('declare', `ptr ${address}`, type ? `ptr %longhand.size${id}` : 'ptr null', `i32 ${id}`);
  }

  function access(verb: 'load' | 'store', address: string, size: string, more: Partial<Site>): void {
    const isLocal = names.makers.get(address)?.startsWith('alloca ');
    if (isLocal ? !names.variables.has(address) : context.scalars.has(address)) return;
    const name = names.of(address);
    if (isLocal && verb === 'load') return hook('read', `ptr ${address}`, `i32 ${size}`, site({ name }));
    if (isLocal && (size === '4' || size === '8')) return;
    const { base, name: through } = names.origin(address);
    hook(verb, `ptr ${address}`, `i32 ${size}`, `ptr ${base}`, site({ name, through, ...more }));
  }

  function beforeCall({ callee, operands }: Call, at: number, own: number): void {
    const values = operands.map(valueIn);
    if (callee.startsWith('@__ubsan_handle_')) return reach(own, nameAfterCheck(body, at, names) ?? '');
    const isNamed = !context.functions.has(callee) && (IN_STD.test(callee) || RELEASE.test(callee));
    reach(own, isNamed ? (names.of(values[0]) ?? '') : undefined);
    if (isNamed && SUBSCRIPT.test(callee) && operands.at(-1)?.startsWith('i32'))
      hook('index', `i32 ${values.at(-1)}`);
    if (/^@llvm\.mem(set|cpy|move)/.test(callee))
      return access('store', values[0], values[2], { isRange: true });
    for (const value of values.filter(
      (value) =>
        /^(%(array(idx|decay)|call\d*$)|getelementptr)/.test(value) &&
        operands[values.indexOf(value)].startsWith('ptr'),
    ))
      hook('lend', `ptr ${value}`, `i32 ${Number(value.startsWith('%arrayidx'))}`);
  }

  function before(instruction: string, at: number, own: number): void {
    reach(own);
    const moved = /^\s*(?:(%(?!bf\.)\S+) = load|store) (?:volatile )?(.*)$/.exec(instruction);
    if (!moved) return;
    const [value, pointer] = splitOutside(moved[2]);
    const size = SIZES[value.split(' ')[0]];
    const isCopied =
      !!moved[1] && isCopiedToSameMember(moved[1], valueIn(pointer), body.slice(at + 1, at + 24), names);
    if (size) access(moved[1] ? 'load' : 'store', valueIn(pointer), String(size), { isCopied });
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
    const place = metadata.get(/!dbg (!\d+)/.exec(text)?.[1]);
    const own = Number(place?.line ?? 0);
    const instruction = withoutAttachments(text);
    const call = callIn(instruction);
    isClearing = clearing.has(at);
    if (declared) return declare(declared[1], metadata.get(declared[2]), text.includes('DW_OP_deref'));
    // The sanitizer parts a line's work into blocks of its own.
    if (label && !/^(cont|handler\.)/.test(label)) [line, block] = [0, label];
    if (own) scope = context.scopeOf(place);
    const jumpsBack = text.includes('!llvm.loop') || (line === 0 && /^\s*br label/.test(text));
    const destroyed = call && DESTRUCTOR.test(call.callee) ? valueIn(call.operands[0]) : undefined;
    const isIdle = IDLE.test(instruction) || destroyed !== undefined;
    if (destroyed && names.variables.has(destroyed)) hook('destroy', `ptr ${destroyed}`);
    if (call?.callee.startsWith('@llvm.stackrestore')) hook('unwind', call.operands[0]);
    if (own && call && !isIdle) beforeCall(call, at, own);
    else if (own && (!isIdle || (jumpsBack && LOOP.test(block)))) before(instruction, at, own);
    else if (own && jumpsBack && line === 0) hook('at', site());
    if (/^ {2}ret /.test(text)) hook('leave');
    written.push(text);
    if (label === 'entry')
      hook(
        'enter',
        `i32 ${tables.functions.push({ name: subprogram.name!, line: Number(subprogram.line), scope: context.numberOf(subprogram) }) - 1}`,
      );
    if (context.language === 'c') after(instruction);
    if (call && !context.functions.has(call.callee) && !HARMLESS.test(call.callee)) hook('changed');
    // A call may run other lines, so this one is announced again.
    if (call && !/^@(llvm\.|__ubsan)/.test(call.callee)) line = 0;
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
  if (body[at].includes('divrem')) {
    const division = ahead.find((text) => / = [su](div|rem) /.test(text));
    return division && names.of(splitOutside(division)[1]);
  }
  const stored = ahead.find((text) => text.startsWith('  store '));
  return stored && names.of(valueIn(splitOutside(stored)[1]));
}

/** As in a copy constructor's `d[i] = other.d[i]`. */
function isCopiedToSameMember(value: string, address: string, ahead: string[], names: Names): boolean {
  const member = /[.>](\w+)$/.exec(names.of(address) ?? '')?.[1];
  const stored = member && ahead.find((text) => text.startsWith('  store ') && text.includes(` ${value},`));
  return (
    !!stored &&
    names
      .of(valueIn(splitOutside(stored)[1]))
      ?.split(/\.|->/)
      .at(-1) === member
  );
}
