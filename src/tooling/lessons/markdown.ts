import markdownIt, { type StateBlock, type StateInline, type Token } from 'markdown-it';

/** A token with all that lies between it and its closing token. */
export interface Branch {
  token: Token;
  line: number;
  children: Branch[];
}

const parser = markdownIt({ html: false, typographer: true }).disable('replacements');
parser.block.ruler.before('table', 'directive', directive, { alt: ['paragraph', 'blockquote', 'list'] });
parser.inline.ruler.before('emphasis', 'sum', sum);

/** A line that starts with `::`. */
function directive(state: StateBlock, line: number, _end: number, silent: boolean): boolean {
  const match = /^::(\S*)\s*(.*)/.exec(
    state.src.slice(state.bMarks[line] + state.tShift[line], state.eMarks[line]),
  );
  if (!match) return false;
  if (silent) return true;
  Object.assign(state.push('directive', '', 0), {
    info: match[1],
    content: match[2].trim(),
    map: [line, line + 1],
  });
  state.line = line + 1;
  return true;
}

/** `{{…}}`, whose stars are not emphasis. */
function sum(state: StateInline, silent: boolean): boolean {
  const match = /^\{\{([^]*?)\}\}/.exec(state.src.slice(state.pos, state.posMax));
  if (!match) return false;
  if (!silent) state.push('sum', '', 0).content = match[1];
  state.pos += match[0].length;
  return true;
}

export function parseMarkdown(text: string): Branch[] {
  const open: Branch[][] = [[]];
  let line = 1;
  function add(token: Token): void {
    if (token.map) line = token.map[0] + 1;
    if (token.type === 'inline') return token.children!.forEach(add);
    if (token.nesting < 0) return void open.pop();
    const branch: Branch = { token, line, children: [] };
    open.at(-1)!.push(branch);
    if (token.nesting > 0) open.push(branch.children);
    if (token.type.endsWith('break')) line++;
  }
  parser.parse(text, {}).forEach(add);
  return open[0];
}
