<!-- A program's text. Without `onchange` it can only be read. -->
<script lang="ts">
  import { Compartment, EditorState } from '@codemirror/state';
  import { EditorView } from '@codemirror/view';
  import { onMount, untrack } from 'svelte';
  import type { Diagnostic, Language } from '../program.ts';
  import {
    bringIntoSight,
    indentOf,
    lineAt,
    todoIn,
    marking,
    READ_ONLY,
    readingExtensions,
    writingExtensions,
  } from './editor.ts';

  interface Props {
    source: string;
    language: Language;
    label: string;
    /** The id of the text that says how to leave it by keyboard. */
    help?: string;
    faults?: Diagnostic[];
    /** The index in the text at which it opens. Otherwise that is its first TODO. */
    start?: number;
    onchange?: (source: string) => void;
    onsubmit?: () => void;
  }

  let { source, language, label, help, faults = [], start, onchange, onsubmit }: Props = $props();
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
      selection: { anchor: Math.min(start ?? todoIn(source), source.replaceAll('\r', '').length) },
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
    const anchor = lineAt(view.state, line).to;
    view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
    view.focus();
  }

  onMount(() => {
    view = new EditorView({ parent, state: freshState() });
    bringIntoSight(view, view.state.selection.main.head);
    return () => view?.destroy();
  });

  // A text from outside starts a new history, so that Undo never brings one draft into another.
  $effect(() => {
    if (!view || source === view.state.doc.toString()) return;
    view.setState(untrack(freshState));
    bringIntoSight(view, view.state.selection.main.head);
  });
  $effect(() => view?.dispatch({ effects: naming.reconfigure(attributes) }));
  $effect(() => {
    if (!view) return;
    view.dispatch(marking(view.state, faults));
    const line = faults.find((fault) => fault.line)?.line;
    if (line) bringIntoSight(view, lineAt(view.state, line).from);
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
