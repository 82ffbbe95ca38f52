import type { Span } from '../../lib/listings/index.ts';
import { PLAIN_MARKER, TONE_MARKERS, type Tone } from '../../lib/listings/packed.ts';
import { colour } from '../listings/colour.ts';

const GRAMMARS: Record<string, 'cpp' | 'typescript'> = { cpp: 'cpp', ts: 'typescript', js: 'typescript' };
const BEFORE_MARKER = new RegExp(`(?=[${PLAIN_MARKER}${Object.values(TONE_MARKERS).join('')}])`);

/** A fenced block in the code panel's colours. Any other language is left plain. */
export async function snippetLines(code: string, language: string): Promise<Span[][]> {
  const text = code.trimEnd();
  const marked = Object.hasOwn(GRAMMARS, language) ? await colour(text, GRAMMARS[language]) : text;
  return marked.split('\n').map((line) => line.split(BEFORE_MARKER).map(spanOf));
}

function spanOf(run: string): Span {
  const tone = (Object.keys(TONE_MARKERS) as Tone[]).find((each) => run.startsWith(TONE_MARKERS[each]));
  return { text: tone || run.startsWith(PLAIN_MARKER) ? run.slice(1) : run, tone };
}
