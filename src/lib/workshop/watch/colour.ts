import { cppLanguage } from '@codemirror/lang-cpp';
import { pythonLanguage } from '@codemirror/lang-python';
import { highlightCode, tagHighlighter, tags } from '@lezer/highlight';
import type { Span } from '../../listings/index.ts';
import type { Tone } from '../../listings/packed.ts';
import type { Language } from '../program.ts';

const TONES = tagHighlighter([
  { tag: [tags.keyword, tags.standard(tags.typeName)], class: 'keyword' },
  { tag: tags.comment, class: 'comment' },
  { tag: [tags.string, tags.character], class: 'string' },
]);

/** A learner's source as the code panel takes it. */
export function colouredLines(source: string, language: Language): Span[][] {
  const text = source.replace(/\r\n?/g, '\n').replaceAll('\t', '    ').trimEnd();
  const lines: Span[][] = [[]];
  highlightCode(
    text,
    (language === 'py' ? pythonLanguage : cppLanguage).parser.parse(text),
    TONES,
    (part, tone) => lines.at(-1)!.push({ text: part, tone: (tone || undefined) as Tone | undefined }),
    () => lines.push([]),
  );
  return lines;
}
