import { UNSET_WORD } from '../hooks.ts';
import { isCopiedToSameMember, nameAfterCheck } from './ahead.ts';
import { clearingLoopsIn } from './clearing.ts';
import type { Context } from './context.ts';
import { DESTRUCTOR, HARMLESS, IN_STD, RELEASE, SUBSCRIPT, WRITES_TEXT } from './library.ts';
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
/** These carry a line, but do none of its work. */
const IDLE =
  /^\s*(br label|unreachable|\S+ = (phi|alloca) |.*@llvm\.(stack|lifetime)|.*%(saved_stack|cleanup\.dest))/;
const CELL_OR_ROW = /^(%(array(idx|decay)|call\d*$)|getelementptr)/;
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
  let [isClearing, hasCleanedUp] = [false, false];
  /** The names of the arrays of chars in sight. */
  const texts = new Set(context.texts);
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
    if (shapes.isText(shape)) texts.add(entry.name);
    else texts.delete(entry.name);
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
    for (const value of pointersIn(operands))
      if (CELL_OR_ROW.test(value))
        hook('lend', `ptr ${value}`, `i32 ${Number(value.startsWith('%arrayidx'))}`);
  }

  function afterCall({ callee, operands }: Call): void {
    const isLibrary = !context.functions.has(callee);
    if (isLibrary && !HARMLESS.test(callee)) hook('changed');
    const filled = isLibrary && WRITES_TEXT.test(callee) ? pointersIn(operands) : [];
    for (const value of callee.includes('scanf')
      ? filled.slice(callee.includes('sscanf') ? 2 : 1)
      : filled.slice(0, 1)) {
      const name = names.of(value);
      if (name && texts.has(name) && /^(%(arraydecay|add\.ptr)|@)/.test(value))
        hook('filled', `ptr ${value}`, site({ name }));
    }
    // A call may run other lines, so this one is announced again.
    if (!/^@(llvm\.|__ubsan)/.test(callee)) line = 0;
  }

  function before(instruction: string, at: number, own: number): void {
    reach(own);
    const moved = /^\s*(?:(%(?!bf\.)\S+) = load|store) (?:volatile )?(.*)$/.exec(instruction);
    if (!moved) return;
    const [value, pointer] = splitOutside(moved[2]);
    const size = SIZES[value.split(' ')[0]];
    const isCopied = isCopiedToSameMember(body, at, names);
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
    const source = context.sourceAt(place);
    const isJump = /^(return|break|continue|goto)\b/.test(source) && /^\s*br label/.test(text);
    hasCleanedUp ||= names.variables.has(destroyed ?? '');
    const isEnding =
      source[0] === '}' || destroyed !== undefined || (hasCleanedUp && /^ {2}ret |load .*%retval/.test(text));
    const isIdle = isEnding || (IDLE.test(instruction) && !isJump);
    if (destroyed && names.variables.has(destroyed)) hook('destroy', `ptr ${destroyed}`);
    if (call?.callee.startsWith('@llvm.stackrestore')) hook('unwind', call.operands[0]);
    if (own && call && !isIdle) beforeCall(call, at, own);
    else if (own && (!isIdle || (jumpsBack && LOOP.test(block)))) before(instruction, at, own);
    else if (own && jumpsBack && line === 0) hook('at', site());
    if (/^ {2}ret /.test(text)) hook('leave');
    written.push(text);
    if (label === 'entry') hook('enter', `i32 ${context.addFunction(subprogram)}`);
    if (context.language === 'c') after(instruction);
    if (call) afterCall(call);
  });
  return written;
}

function pointersIn(operands: string[]): string[] {
  return operands.filter((operand) => operand.startsWith('ptr')).map(valueIn);
}
