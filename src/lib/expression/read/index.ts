import { Fault } from '../../common/fault.ts';
import { LIMITS } from '../../common/limits.ts';
import type { Reading } from '../token.ts';
import { Grammar } from './grammar.ts';
import { plainForm } from './plain.ts';
import type { ReadingLanguage } from './point.ts';
import { Scanner } from './scanner.ts';
import { Source } from './source.ts';

/** Reads an expression as people type and paste it, in linear time. Bad input throws a `Fault`. */
export function read(text: string, lang: ReadingLanguage): Reading {
  if (text.length > LIMITS.characters) {
    const excess = { position: LIMITS.characters, end: text.length };
    throw new Fault('limit', 'read.tooLong', { limit: LIMITS.characters }, excess);
  }
  const source = new Source(text);
  const grammar = new Grammar(source);
  new Scanner(source, grammar, lang).scan();
  const tokens = grammar.finish();
  return { tokens, notes: source.notes, plain: plainForm(tokens) };
}
