/** Cuts a program into what it defines at the top level. */
import type { SyntaxNode } from '@lezer/common';
import { parser as cpp } from '@lezer/cpp';
import { parser as python } from '@lezer/python';
import type { Taught } from '../tasks/task.ts';
import { COMMENT, tokensOf, type Token } from './tokens.ts';

export interface Definition {
  /**
   * `fixed` is a type, constant, macro, prototype or import. `frame` is a line that every program has, such as
   * `using namespace std`. `other` cannot be moved to another program: a variable, say, or code that did not parse.
   */
  kind: 'function' | 'fixed' | 'include' | 'frame' | 'other';
  names: string[];
  /** With the comment above it. */
  text: string;
  tokens: Token[];
  line: number;
}

type Meaning = Pick<Definition, 'kind' | 'names'>;
type TextOf = (node: SyntaxNode) => string;

const PARSERS = { cpp, py: python };
const MEANINGS = { cpp: meaningInCpp, py: meaningInPython };
const UNKNOWN: Meaning = { kind: 'other', names: [] };

export function definitionsOf(text: string, language: Taught): Definition[] {
  const source = `${text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n')}\n`;
  const textOf: TextOf = ({ from, to }) => source.slice(from, to);
  const definitions: Definition[] = [];
  let done = 0;
  for (let node = PARSERS[language].parse(source).topNode.firstChild; node; node = node.nextSibling) {
    const last = tokensOf(textOf(node), language).at(-1);
    if (!last || textOf(node) === ';') continue;
    const end = node.from + last.from + last.text.length;
    // A struct's node stops short of its semicolon, and a Python function may end in comments.
    const tail = language === 'cpp' ? /^(\s*;)?([ \t]*\/\/.*)?/ : /^([ \t]*#.*)?(\n+[ \t]+#.*)*/;
    const to = end + tail.exec(source.slice(end))![0].length;
    const whole = commentEnding(source.slice(done, node.from), language) + source.slice(node.from, to);
    const { kind, names } = MEANINGS[language](node, textOf);
    definitions.push({
      kind: hasError(node) ? 'other' : kind,
      names,
      text: whole,
      tokens: tokensOf(whole, language),
      line: source.slice(0, node.from).split('\n').length,
    });
    done = to;
  }
  return definitions;
}

function commentEnding(gap: string, language: Taught): string {
  return new RegExp(`(?:^${COMMENT[language]}.*\\n)*(?![^])`, 'm').exec(gap)![0];
}

function hasError(node: SyntaxNode): boolean {
  return node.type.isError || childrenOf(node).some(hasError);
}

function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

/** The names that a C++ declaration brings in, however deep in stars, brackets and initial values they lie. */
function declaredBy(node: SyntaxNode): SyntaxNode[] {
  return childrenOf(node).flatMap((child) => {
    if (child.name === 'Identifier') return [child];
    return child.name.endsWith('Declarator') ? declaredBy(child).slice(0, 1) : [];
  });
}

function meaningInCpp(node: SyntaxNode, textOf: TextOf): Meaning {
  const text = textOf(node);
  switch (node.name) {
    case 'TemplateDeclaration':
      return meaningInCpp(node.lastChild!, textOf);
    case 'FunctionDefinition': {
      const names = declaredBy(node).map(textOf);
      return names.length > 0 ? { kind: 'function', names } : UNKNOWN;
    }
    case 'Declaration': {
      const declared = declaredBy(node);
      const isPrototype = declared.every(({ parent }) => parent?.name === 'FunctionDeclarator');
      const isFixed = isPrototype || /^(static\s+)?const(expr)?\b/.test(text);
      return declared.length > 0
        ? { kind: isFixed ? 'fixed' : 'other', names: declared.map(textOf) }
        : UNKNOWN;
    }
    case 'StructSpecifier':
    case 'ClassSpecifier':
    case 'AliasDeclaration':
      return { kind: 'fixed', names: node.getChildren('TypeIdentifier').slice(0, 1).map(textOf) };
    case 'TypeDefinition': {
      const name = /(\w+)\s*;$/.exec(text)?.[1];
      return name ? { kind: 'fixed', names: [name] } : UNKNOWN;
    }
    case 'UsingDeclaration':
      return /^using\s+(namespace\s+std\s*;|std::)/.test(text) ? { kind: 'frame', names: [] } : UNKNOWN;
    case 'PreprocDirective': {
      if (/^#\s*include\s*</.test(text)) return { kind: 'include', names: [] };
      const name = /^#\s*define\s+(\w+)/.exec(text)?.[1];
      return name ? { kind: 'fixed', names: [name] } : UNKNOWN;
    }
  }
  return UNKNOWN;
}

function meaningInPython(node: SyntaxNode, textOf: TextOf): Meaning {
  const text = textOf(node).replace(/#.*/g, '').trim();
  const variables = node.getChildren('VariableName');
  switch (node.name) {
    case 'FunctionDefinition':
      return { kind: 'function', names: [textOf(variables[0] ?? node)] };
    case 'ClassDefinition':
      return { kind: 'fixed', names: [textOf(variables[0] ?? node)] };
    case 'AssignStatement':
      return { kind: /^\w+\s*=[\d\s*+-]+$/.test(text) ? 'fixed' : 'other', names: variables.map(textOf) };
    case 'ImportStatement': {
      const imported = text.replace(/^[^]*?\bimport\b|[()]/g, '').split(',');
      const names = imported.map(
        (each) =>
          each
            .trim()
            .split(/\s+as\s+/)
            .at(-1)!
            .split('.')[0],
      );
      return names.includes('*') ? UNKNOWN : { kind: 'fixed', names };
    }
  }
  const isFrame = /^((if __name__ *== *.__main__. *:\s*)?main\(\)|"""[^]*""")$/.test(text);
  return isFrame ? { kind: 'frame', names: [] } : UNKNOWN;
}
