/** Reading LLVM's textual IR, as Clang writes it without optimising. */

const OPENERS = '([{<';
const CLOSERS = ')]}>';

/** Parts text at the separators that lie outside all brackets and quotes. */
export function splitOutside(text: string, separator = ','): string[] {
  const parts: string[] = [];
  let [depth, from] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '"') at = Math.max(text.indexOf('"', at + 1), at);
    else if (OPENERS.includes(text[at])) depth++;
    else if (CLOSERS.includes(text[at])) depth--;
    else if (text[at] === separator && depth === 0) {
      parts.push(text.slice(from, at).trim());
      from = at + 1;
    }
  }
  return [...parts, text.slice(from).trim()];
}

/** The value in an operand such as `ptr noundef %a`. It may be a whole constant expression. */
export function valueIn(operand: string): string {
  const constant = operand.search(/\b(getelementptr|inttoptr) /);
  return constant >= 0 ? operand.slice(constant) : splitOutside(operand, ' ').at(-1)!;
}

/** The function that an instruction calls, and its operands. */
export interface Call {
  callee: string;
  operands: string[];
}

export function callIn(instruction: string): Call | undefined {
  const call = /^\s*(?:\S+ = )?call .*?([@%](?:"[^"]*"|[\w.$]+))\((.*)\)[^)]*$/.exec(instruction);
  return call ? { callee: call[1], operands: splitOutside(call[2]) } : undefined;
}

export function withoutAttachments(line: string): string {
  return line.replace(/(,? ![\w.]+ !\d+)+(?=( \{)?$)/, '');
}

/** Debug information is most of the text, and compiling it again would take most of the time. */
export function withoutDebugInfo(ir: string): string {
  const kept = ir.split('\n').filter((line) => !/^(!|\s+#dbg_)/.test(line));
  return kept.map((line) => withoutAttachments(line).replace(/^declare !\w+ !\d+/, 'declare')).join('\n');
}
