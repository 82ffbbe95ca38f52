import { parseAst, Visitor } from 'vite';
import type { Manifest } from '../../embed/packed/manifest.ts';

/** More would unpack sooner on many cores, but each starts with nothing learned, and so costs bytes. */
const STREAMS = 3;
/** Literals of this length are the catalogues, the listings and the engine. */
const LONG = 10_000;

/** Deals the player into the first stream, and its long literals evenly into the others. */
export function deal(styles: string, script: string): { pieces: Manifest['pieces']; texts: string[] } {
  const pieces = [{ text: styles, stream: 0 }];
  const literals = [];
  let done = 0;
  for (const { start, end } of longLiteralsOf(script)) {
    literals.push({ text: script.slice(start, end), stream: 0 });
    pieces.push({ text: script.slice(done, start), stream: 0 }, literals.at(-1)!);
    done = end;
  }
  pieces.push({ text: script.slice(done), stream: 0 });

  const loads = Array<number>(STREAMS - 1).fill(0);
  for (const literal of literals.sort((a, b) => b.text.length - a.text.length)) {
    const lightest = loads.indexOf(Math.min(...loads));
    loads[lightest] += literal.text.length;
    literal.stream = 1 + lightest;
  }

  const texts = Array<string>(STREAMS).fill('');
  for (const { text, stream } of pieces) texts[stream] += text;
  return { pieces: pieces.map(({ text, stream }) => [stream, text.length]), texts };
}

interface Span {
  start: number;
  end: number;
}

function longLiteralsOf(script: string): Span[] {
  const found: Span[] = [];
  function note({ start, end }: Span): void {
    if (end - start >= LONG && start >= (found.at(-1)?.end ?? 0)) found.push({ start, end });
  }
  const kinds = { Literal: note, TemplateLiteral: note, ArrayExpression: note, ObjectExpression: note };
  new Visitor(kinds).visit(parseAst(script));
  return found;
}
