/** CodeMirror, set up for a learner's program. */
import { defaultKeymap, history, historyKeymap, indentLess, indentMore } from '@codemirror/commands';
import { cppLanguage } from '@codemirror/lang-cpp';
import { pythonLanguage } from '@codemirror/lang-python';
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  indentUnit,
  syntaxHighlighting,
} from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { EditorState, type Extension, type Line, type TransactionSpec } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Diagnostic, Language } from '../program.ts';

/** The colours of the stage's code panel. */
const COLOURS = HighlightStyle.define([
  { tag: [tags.keyword, tags.standard(tags.typeName), tags.processingInstruction], color: 'var(--first)' },
  { tag: tags.comment, color: 'var(--muted)' },
  { tag: [tags.string, tags.character], color: 'var(--second)' },
]);

const THEME = EditorView.theme({
  '&': { height: '100%' },
  '&.cm-focused': { outline: '2px solid var(--first)', outlineOffset: '-2px' },
  '.cm-scroller': { font: 'inherit', fontVariantLigatures: 'none' },
  '.cm-content': { caretColor: 'var(--ink)', padding: '0.4rem 0' },
  '.cm-gutters': { background: 'var(--panel)', color: 'var(--muted)', border: 'none' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '2.4em', padding: '0 0.4em' },
  '.cm-activeLineGutter': { background: 'none', color: 'var(--ink)' },
  '&.cm-focused .cm-matchingBracket': { background: 'var(--first-tint)' },
  '.cm-line:has(.cm-lintRange-error, .cm-lintPoint-error)': {
    background: 'var(--error-tint)',
    boxShadow: 'inset 3px 0 var(--error)',
  },
  '.cm-tooltip': {
    maxWidth: 'min(34rem, 90vw)',
    background: 'var(--panel)',
    border: '1px solid var(--edge)',
  },
});

export function readingExtensions(language: Language): Extension {
  return [
    language === 'py' ? pythonLanguage : cppLanguage,
    syntaxHighlighting(COLOURS),
    lineNumbers(),
    highlightSpecialChars(),
    // On a phone nearly every line would wrap, and hide the indentation.
    matchMedia('(min-width: 760px)').matches ? EditorView.lineWrapping : [],
    THEME,
  ];
}

export const READ_ONLY: Extension = EditorState.readOnly.of(true);

/**
 * Tab indents only once the learner has typed or clicked in the text, so that one who is passing through by
 * keyboard passes, and changes nothing. After Escape it moves on again.
 */
export function writingExtensions(indent: string, submit: () => void): Extension {
  let isWriting = false;
  return [
    history(),
    indentOnInput(),
    indentUnit.of(indent),
    bracketMatching(),
    highlightActiveLineGutter(),
    EditorView.domEventObservers({
      keydown({ key }) {
        if (key !== 'Tab' && key !== 'Shift') isWriting = key !== 'Escape';
      },
      mousedown: () => void (isWriting = true),
      blur: () => void (isWriting = false),
    }),
    keymap.of([
      { key: 'Mod-Enter', run: () => (submit(), true) },
      {
        key: 'Tab',
        run: (view) => isWriting && indentMore(view),
        shift: (view) => isWriting && indentLess(view),
      },
      ...defaultKeymap,
      ...historyKeymap,
    ]),
  ];
}

/** The program's own step of indentation, since Python will not have two kinds mixed. */
export function indentOf(source: string): string {
  return /[:{]\n(\t| {2,4})\S/.exec(source)?.[1] ?? '    ';
}

export function marking(state: EditorState, faults: Diagnostic[]): TransactionSpec {
  const marks = faults.flatMap(({ line, text }) => {
    if (!line) return [];
    const { from, to, text: code } = lineAt(state, line);
    return [{ from: from + Math.max(code.search(/\S/), 0), to, severity: 'error' as const, message: text }];
  });
  return setDiagnostics(state, marks);
}

/** An error at the end of the text may be put on the line after the last. */
export function lineAt({ doc }: EditorState, line: number): Line {
  return doc.line(Math.min(Math.max(line, 1), doc.lines));
}

/** The end of the line on which a starter asks for its routine. */
export function todoIn(source: string): number {
  const found = /\bTODO\b.*/.exec(source);
  return found ? found.index + found[0].length : 0;
}

/** Scrolls the editor alone, where CodeMirror's own way would also move the page. */
export function bringIntoSight(view: EditorView, position: number): void {
  view.requestMeasure({
    read: () =>
      view.lineBlockAt(Math.min(position, view.state.doc.length)).top - view.scrollDOM.clientHeight / 2,
    write: (top) => void (view.scrollDOM.scrollTop = top),
  });
}
