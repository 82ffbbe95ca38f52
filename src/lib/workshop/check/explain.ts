import type { Crash, Diagnostic, Language } from '../program.ts';
import type { Remark, WorkshopKey } from '../words/index.ts';

/** A pattern's named groups are the values of its sentence. The first rule that fits is used. */
type Rule = [pattern: RegExp, key: WorkshopKey];

const UNDECLARED =
  /(?:undeclared (?:identifier|(?:library )?function)|unknown type name|no (?:template|member|type) named|undefined template) '(?:std::)?(?:basic_)?(\w+)/;

/** What learners use from each header. Those that end in `.h` are C's. */
const HEADERS = {
  iostream: 'cin cout cerr endl istream ostream std',
  string: 'string getline to_string stoi stoll',
  vector: 'vector',
  list: 'list',
  deque: 'deque',
  stack: 'stack',
  complex: 'complex',
  algorithm: 'reverse max min swap sort fill',
  iomanip: 'setw setfill',
  fstream: 'ifstream ofstream',
  sstream: 'stringstream istringstream ostringstream',
  'stdio.h': 'printf scanf puts putchar getchar fgets sprintf freopen fopen FILE EOF stdin stdout NULL',
  'string.h': 'strlen strcmp strcpy strcat strchr memset memcpy memmove',
  'stdlib.h': 'malloc calloc realloc free exit abs atoi system',
  'ctype.h': 'isdigit isspace',
  'math.h': 'sqrt pow sin cos acos round llround floor',
  'stdbool.h': 'bool true false',
};

const CLANG: Rule[] = [
  [
    /cannot use '(?:throw|try)' with exceptions|undefined symbol: __cxa_(?:throw|allocate_exc)/,
    'compile.exceptions',
  ],
  [/expected ';'/, 'compile.semicolon'],
  [/undefined symbol: _*main(?:_argc_argv|_void)?$/, 'compile.no-main'],
  [/'main' must return 'int'/, 'compile.main-type'],
  [/undefined symbol: (?<name>.+)/, 'compile.no-body'],
  [/'(?<name>[^']+)' file not found/, 'compile.no-header'],
  [/no member named '(?<name>\w+)' in (?!namespace|the global)/, 'compile.no-member'],
  [/expected '(?<mark>[)\]}])'/, 'compile.unclosed'],
  [/function definition is not allowed here|extraneous closing brace/, 'compile.braces'],
  [/missing terminating/, 'compile.quote'],
  [/redefinition of '(?<name>\w+)'/, 'compile.twice'],
  [/reference to '(?<name>\w+)' is ambiguous/, 'compile.ambiguous'],
  [/no matching (?:member )?function for call to '(?<name>\w+)'/, 'compile.arguments'],
  [/member reference type .* is (?:not )?a pointer/, 'compile.arrow'],
];

const PYTHON: Rule[] = [
  [/expected an indented block/, 'compile.indent-wanted'],
  [/unexpected indent|unindent does not match|inconsistent use of tabs/, 'compile.indent'],
  [/expected ':'/, 'compile.colon'],
  [/'(?<mark>[([{])' was never closed/, 'compile.never-closed'],
  [/unterminated .*string/, 'compile.quote'],
  [/Missing parentheses in call to 'print'/, 'compile.print'],
  [/Maybe you meant '=='/, 'compile.equals'],
];

const EXCEPTIONS: Rule[] = [
  [/EOFError/, 'crash.no-input'],
  [/invalid literal for int\(\).*?: (?<text>.*)/, 'crash.not-a-number'],
  [
    /can only concatenate str|unsupported operand.*'str'|instances of .*'str'|expected str instance/,
    'crash.text-and-number',
  ],
  [/indices must be integers.*float|'float' object cannot be interpreted/, 'crash.float-index'],
  [/\bsto(?:i|u?ll?)\b.*out of range|OverflowError/, 'crash.too-long'],
];

/** A compiler's error in plain words, if it is a common one. */
export function explainError({ text }: Diagnostic, language: Language): Remark | undefined {
  return (
    wideMarkIn(text) ??
    (language === 'py' ? byRules(PYTHON, text) : (byRules(CLANG, text) ?? undeclaredIn(text, language)))
  );
}

/** What stopped a run, and then any advice. */
export function explainCrash(crash: Crash, language: Language): Remark[] {
  const { kind, name, text } = crash;
  // In Python a name that was never set is most often a misspelt one.
  if (kind === 'unset' && language === 'py' && name) return [{ key: 'crash.unknown-name', values: { name } }];
  switch (kind) {
    case 'index':
      return [indexRemark(crash)];
    case 'overflow':
      return overflowRemarks(text ?? 'int');
    case 'other': {
      const advice = byRules(EXCEPTIONS, text ?? '');
      if (!text) return [{ key: 'crash.aborted' }];
      return [{ key: 'crash.other', values: { text } }, ...(advice ? [advice] : [])];
    }
    case 'null':
    case 'empty':
    case 'freed':
    case 'bad-pointer':
    case 'unset':
    case 'no-return': {
      const key = kind === 'null' && language === 'py' ? 'crash.none' : (`crash.${kind}` as const);
      return [name ? { key: `${key}.named`, values: { name } } : { key }];
    }
    default:
      return [{ key: `crash.${kind}` }];
  }
}

function indexRemark({ name, index, size }: Crash): Remark {
  if (index === undefined)
    return name ? { key: 'crash.index.named', values: { name } } : { key: 'crash.index' };
  const values = { cell: `${name ?? ''}[${index}]` };
  if (size === undefined) return { key: 'crash.index.cell', values };
  return size === 0
    ? { key: 'crash.index.no-cells', values }
    : { key: 'crash.index.sized', values: { ...values, last: String(size - 1) } };
}

function overflowRemarks(type: string): Remark[] {
  const overflow: Remark = { key: 'crash.overflow', values: { type } };
  if (/^(signed )?long( int)?$/.test(type)) return [overflow, { key: 'crash.overflow.long' }];
  return [overflow, { key: /^int(32_t)?$/.test(type) ? 'crash.overflow.int' : 'crash.overflow.widest' }];
}

function byRules(rules: Rule[], text: string): Remark | undefined {
  for (const [pattern, key] of rules) {
    const found = pattern.exec(text);
    if (found) return { key, values: { ...found.groups } };
  }
  return undefined;
}

/** Chinese keyboards and word processors give marks that only look like those of the language. */
function wideMarkIn(text: string): Remark | undefined {
  const code = /character.*U\+([0-9A-F]{4})\b/.exec(text)?.[1];
  const mark = code ? String.fromCharCode(parseInt(code, 16)) : /character '(\P{ASCII})'/u.exec(text)?.[1];
  if (!mark) return undefined;
  const lookalikes: Record<string, string> = {
    '“': '"',
    '”': '"',
    '‘': "'",
    '’': "'",
    '。': '.',
    '【': '[',
    '】': ']',
    '−': '-',
    '–': '-',
  };
  const plain = lookalikes[mark] ?? mark.normalize('NFKC');
  return /^[!-~]$/.test(plain)
    ? { key: 'compile.wide-mark', values: { mark, plain } }
    : { key: 'compile.odd-character' };
}

function undeclaredIn(text: string, language: Language): Remark | undefined {
  const name = UNDECLARED.exec(text)?.[1];
  if (!name) return undefined;
  const header = Object.entries(HEADERS).find(([, names]) => names.split(' ').includes(name))?.[0];
  if (header?.endsWith('.h')) {
    const spelt = language === 'c' ? header : `c${header.slice(0, -2)}`;
    return { key: 'compile.include', values: { name, header: spelt } };
  }
  if (!header || language === 'c') return { key: 'compile.undeclared', values: { name } };
  if (text.includes(`did you mean 'std::${name}'`)) return { key: 'compile.std', values: { name } };
  return {
    key: name === 'std' || /'std/.test(text) ? 'compile.include' : 'compile.include-std',
    values: { name, header },
  };
}
