<!-- Where the calculation is typed, by keyboard or by keypad. -->
<script lang="ts">
  import { flushSync, untrack } from 'svelte';
  import type { Speaker } from '../language/speaker.ts';
  import { continuesFromAns } from './ans.ts';
  import type { Calculator } from './calculator.svelte.ts';
  import { isCut } from './entry.ts';
  import { firstFold, LONGEST_UNFOLDED } from './folds.ts';
  import { pressed, type Key } from './keys.ts';

  let { calculator, speaker }: { calculator: Calculator; speaker: Speaker } = $props();
  let input: HTMLInputElement;

  const fold = $derived(firstFold(calculator.text));

  export function focus(): void {
    input.focus();
  }

  export function press(key: Key, byPointer: boolean): void {
    if (byPointer) {
      // The box shows its caret, but a phone keeps its own keyboard away until the box itself is tapped.
      input.inputMode = 'none';
      input.focus({ preventScroll: true });
    }
    if (key.name === 'equals') return calculator.calculate(speaker.lang);
    if (key.name === 'clear') calculator.refusal = undefined;
    const draft = { text: input.value, start: input.selectionStart!, end: input.selectionEnd! };
    const { text, start, end } = pressed(draft, key);
    const ans = !draft.text && calculator.shown && continuesFromAns(text) ? 'ans' : '';
    flushSync(() => (calculator.text = ans + text));
    input.setSelectionRange(ans.length + start, ans.length + end);
    if (end === text.length) input.scrollLeft = input.scrollWidth;
  }

  function onkeydown(event: KeyboardEvent): void {
    const { shown, text } = calculator;
    if (event.isComposing) return;
    if (event.key === 'Enter') calculator.calculate(speaker.lang);
    if (event.key === 'Escape') calculator.stop();
    if (event.key === 'ArrowUp' && !text && shown && !isCut(shown.question)) {
      event.preventDefault();
      calculator.recall(shown, speaker);
    }
  }

  function onpaste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData('text/plain').trim() ?? '';
    if (pasted.length <= LONGEST_UNFOLDED) return;
    event.preventDefault();
    input.setRangeText(calculator.folds.fold(pasted), input.selectionStart!, input.selectionEnd!, 'end');
    calculator.text = input.value;
  }

  function copyUnfolded(event: ClipboardEvent): void {
    const selected = input.value.slice(input.selectionStart!, input.selectionEnd!);
    if (!firstFold(selected)) return;
    event.preventDefault();
    event.clipboardData?.setData('text/plain', calculator.folds.unfold(selected));
  }

  /** Typing goes to the box from the keypad too, and before anything has the focus. */
  function catchTyping({ key, target, ctrlKey, metaKey, altKey }: KeyboardEvent): void {
    const isIdle = target === document.body || (target as Element).closest('[role="toolbar"]');
    if (isIdle && /^(\S|Backspace)$/.test(key) && !ctrlKey && !metaKey && !altKey) input.focus();
  }

  $effect(() => {
    const { problem, text } = calculator.refusal ?? {};
    if (problem?.position !== undefined && text === untrack(() => calculator.text))
      input.setSelectionRange(problem.position, problem.position);
  });
</script>

<svelte:window onkeydown={catchTyping} />

<input
  bind:this={input}
  bind:value={calculator.text}
  class="field"
  aria-label={speaker.text('entry.label')}
  aria-invalid={calculator.refusal?.text === calculator.text}
  placeholder={speaker.text('entry.placeholder')}
  autocomplete="off"
  autocapitalize="off"
  spellcheck="false"
  enterkeyhint="go"
  onpointerdown={() => (input.inputMode = 'text')}
  {onkeydown}
  {onpaste}
  oncopy={copyUnfolded}
/>
{#if fold}<p class="notice" role="status">{speaker.text('calculator.folded', { mark: fold })}</p>{/if}

<style>
  input {
    width: 100%;
    min-height: 2.75rem;
    padding: 0 0.9rem;
    font: clamp(1.05rem, 4vw, 1.3rem) var(--mono);
    font-variant-ligatures: none;
  }
  input[aria-invalid='true'] {
    border-color: var(--error);
  }
</style>
