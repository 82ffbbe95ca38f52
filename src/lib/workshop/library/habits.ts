/** Habits that pass one task's check, yet would break a later task that calls the routine. */
import { definitionsOf, type Definition } from './definitions.ts';
import { spellingOf, type Token } from './tokens.ts';

const READERS = ['len', 'reversed', 'zip', 'enumerate', 'list', 'range', 'max', 'min'];

/** A check calls a routine once in each run, so it never notices state that is kept between calls. */
export function isPortable({ kind, tokens }: Definition): boolean {
  return kind !== 'other' && !/ (static|global) |^def [^:]*= [[{]/.test(spellingOf(tokens));
}

/** A size in the hundreds is enough for numbers of 100 digits, but not for those that later tasks make. */
export function hasFixedRoom({ tokens }: Definition): boolean {
  return tokens.some(({ text }) => /^\d{3}$/.test(text));
}

/** Whether two C++ functions take and give the same types. A copy is as good as a constant reference. */
export function isSameCall(one: Definition, other: Definition): boolean {
  const typesOf = ({ tokens }: Definition): string =>
    spellingOf(tokens)
      .split(' {')[0]
      .replace(/^(static|inline) /, '')
      .replace(/ [\p{L}\d_]+(?= [,)])/gu, '')
      .replace(/const (\w+)( &)?|(\w+) const &/g, '$1$3');
  return typesOf(one) === typesOf(other);
}

/** Python hands a routine the caller's own lists. One that may change them is made to copy them first. */
export function withCopies(text: string, ours: Definition, routines: string[]): string {
  const [{ tokens }] = definitionsOf(text, 'py');
  const readers = [...READERS, ...routines];
  const [theirs, wanted] = [tokens, ours.tokens].map(parametersOf);
  const changed = theirs.filter(
    (name, at) =>
      ['a', 'b'].includes(wanted[at]) &&
      isOnlyRead(wanted[at], ours.tokens, readers) &&
      !isOnlyRead(name, tokens, readers),
  );
  if (changed.length === 0) return text;
  const { from } = tokens[bodyOf(tokens)];
  const copies = `${changed.join(', ')} = ${changed.map((name) => `list(${name})`).join(', ')}`;
  const indent = /\n([ \t]+)$/.exec(text.slice(0, from))?.[1];
  const line = indent
    ? `${copies}  # Added, so that the caller keeps its numbers.\n${indent}`
    : `${copies}; `;
  return text.slice(0, from) + line + text.slice(from);
}

/** For each token, the bracket that it stands in, as an index; or −1. */
function bracketsOf(tokens: Token[]): number[] {
  const open: number[] = [];
  return tokens.map(({ text }, at) => {
    const inside = open.at(-1) ?? -1;
    if (/^[([{]$/.test(text)) open.push(at);
    if (/^[)\]}]$/.test(text)) open.pop();
    return inside;
  });
}

function bodyOf(tokens: Token[]): number {
  const brackets = bracketsOf(tokens);
  return tokens.findIndex(({ text }, at) => text === ':' && brackets[at] < 0) + 1;
}

function parametersOf(tokens: Token[]): string[] {
  const brackets = bracketsOf(tokens);
  return tokens
    .filter((_, at) => brackets[at] === 2 && ['(', ','].includes(tokens[at - 1].text))
    .map(({ text }) => text);
}

function isOnlyRead(name: string, tokens: Token[], readers: string[]): boolean {
  const brackets = bracketsOf(tokens);
  const body = bodyOf(tokens);
  return tokens.every(({ text, isName }, at) => {
    if (at < body || !isName || text !== name) return true;
    const [before, after] = [tokens[at - 1].text, tokens[at + 1]?.text];
    if (after !== '[')
      return after !== '.' && (before === 'in' || readers.includes(tokens[brackets[at] - 1]?.text));
    const next = brackets.lastIndexOf(at + 1) + 1;
    const following = tokens.slice(next, next + 3).map((token) => token.text);
    const isWritten = /^([-+*%&|^]|\/\/?|\*\*|<<|>>)?=(?!=)/.test(following.join(''));
    return !isWritten && before !== 'del' && !(following[0] === ',' && brackets[at] < 0);
  });
}
