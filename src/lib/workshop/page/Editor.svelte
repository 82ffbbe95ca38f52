<!-- A program's text. Without `onchange` it can only be read. -->
<script lang="ts">
  import { Compartment, EditorState } from '@codemirror/state';
  import { EditorView } from '@codemirror/view';
  import { onMount, untrack } from 'svelte';
  import type { Diagnostic, Language } from '../program.ts';
  import { indentOf, marking, READ_ONLY, readingExtensions, writingExtensions } from './editor.ts';

  interface Props {
    source: string;
    language: Language;
    label: string;
    /** The id of the text that says how to leave it by keyboard. */
    help?: string;
    faults?: Diagnostic[];
    onchange?: (source: string) => void;
    onsubmit?: () => void;
  }

  let { source, language, label, help, faults = [], onchange, onsubmit }: Props = $props();
  let parent: HTMLElement;
  let view = $state.raw<EditorView>();

  const naming = new Compartment();
  const attributes = $derived(
    EditorView.contentAttributes.of({
      'aria-label': label,
      tabindex: '0',
      ...(help && { 'aria-describedby': help }),
    }),
  );

  function freshState(): EditorState {
    return EditorState.create({
      doc: source,
      extensions: [
        readingExtensions(language),
        naming.of(attributes),
        onchange ? writingExtensions(indentOf(source), () => onsubmit?.()) : READ_ONLY,
        EditorView.updateListener.of(
          ({ docChanged, state }) => docChanged && onchange?.(state.doc.toString()),
        ),
      ],
    });
  }

  export function goTo(line: number): void {
    if (!view) return;
    const anchor = view.state.doc.line(Math.min(line, view.state.doc.lines)).to;
    view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
    view.focus();
  }

  onMount(() => {
    view = new EditorView({ parent, state: freshState() });
    return () => view?.destroy();
  });

  // A text from outside starts a new history, so that Undo never brings one draft into another.
  $effect(() => {
    if (view && source !== view.state.doc.toString()) view.setState(untrack(freshState));
  });
  $effect(() => view?.dispatch({ effects: naming.reconfigure(attributes) }));
  $effect(() => {
    if (!view) return;
    view.dispatch(marking(view.state, faults));
    const line = faults.find((fault) => fault.line)?.line;
    if (!line) return;
    // Only the editor scrolls: the page stays with the verdict.
    const { top } = view.lineBlockAt(view.state.doc.line(Math.min(line, view.state.doc.lines)).from);
    view.scrollDOM.scrollTop = top - view.scrollDOM.clientHeight / 2;
  });
</script>

<div bind:this={parent} lang="en" translate="no"></div>

<style>
  div {
    height: 100%;
    min-height: 0;
    font: 0.8125rem/1.65 var(--mono);
  }
  /* A phone zooms in on a field with smaller type. */
  @media (pointer: coarse) {
    div {
      font-size: 1rem;
      line-height: 1.4;
    }
  }
</style>
