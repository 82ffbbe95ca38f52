<!-- The learner's source with its line lit, the variables in sight, and the output so far. -->
<script lang="ts">
  import type { Span } from '../../listings/index.ts';
  import Listing from '../../player/panels/Listing.svelte';
  import Panel from '../../player/panels/Panel.svelte';
  import type { Moment } from '../../trace/moment.ts';
  import type { WorkshopSpeaker } from '../words/index.ts';
  import { isCarry, type Narrator } from './sentence.ts';
  import { viewOf } from './step.ts';

  interface Props {
    lines: Span[][];
    moment: Moment;
    narrator: Narrator;
    speaker: WorkshopSpeaker;
  }

  let { lines, moment, narrator, speaker }: Props = $props();

  const MOST_OUTPUT_SHOWN = 600;
  const { step, sight } = $derived(viewOf(moment));
  const listing = $derived({ lines });
  const lit = $derived(step.end && !step.end.crash && !step.end.isCut ? [] : [step.line - 1]);
  const output = $derived.by(() => {
    const from = Math.max(sight.output.length - MOST_OUTPUT_SHOWN, 0);
    const codes = Array.from({ length: sight.output.length - from }, (_, at) =>
      sight.output.digitAt(from + at),
    );
    return (from > 0 ? '…' : '') + String.fromCharCode(...codes);
  });

  function keepEndInSight(box: HTMLElement): void {
    void output;
    box.scrollTop = box.scrollHeight;
  }
</script>

<Panel name="code" title={speaker.text('view.code')}>
  {#snippet corner()}
    <span class="where">
      {#if lit.length > 0}{sight.call.startsWith('<') ? '' : `${sight.call} · `}{speaker.text('watch.line', {
          line: step.line,
        })}{/if}
    </span>
  {/snippet}
  <div class="source" class:crashed={step.end?.crash}>
    <Listing {listing} {lit} label={speaker.text('view.code')} />
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <p class="variables" tabindex="0" role="group" aria-label={speaker.text('watch.variables')} translate="no">
    {#each narrator.variables() as { name, text, isChanged } (name)}
      <span data-variable={name} class:carry={isCarry(name)} class:changed={isChanged}>
        {name}
        {text.startsWith('→') ? '' : '= '}{text}
      </span>
    {/each}
  </p>
  <div class="output">
    <span>{speaker.text('watch.output')}</span>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
    <pre
      data-output
      tabindex="0"
      role="group"
      aria-label={speaker.text('watch.output')}
      {@attach keepEndInSight}>{output}</pre>
  </div>
</Panel>

<style>
  .where,
  .output span {
    overflow: hidden;
    color: var(--muted);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .source {
    display: flex;
    flex: 1;
    flex-direction: column;
    counter-reset: line;
  }
  .source :global(code) {
    position: relative;
    margin-left: 2rem;
  }
  .source :global(code::before) {
    content: counter(line);
    counter-increment: line;
    position: absolute;
    right: calc(100% + 0.45rem);
    color: var(--muted);
    text-indent: 0;
    white-space: nowrap;
  }
  .crashed {
    --band: var(--error-tint);
    --carry: var(--error);
  }
  .variables,
  .output {
    display: flex;
    flex: none;
    margin: 0 0.85rem;
    padding: 0.35rem 0;
    border-top: 1px solid var(--line);
  }
  .variables {
    flex-wrap: wrap;
    align-content: start;
    gap: 0 0.6em;
    height: 4.2rem;
    overflow-y: auto;
    font: 0.8125rem/1.4 var(--mono);
    font-variant-ligatures: none;
  }
  .variables span {
    padding: 0 0.25em;
    border-radius: 0.25em;
    overflow-wrap: anywhere;
  }
  .changed {
    background: var(--band);
  }
  .carry {
    color: var(--carry);
    font-weight: 700;
  }
  .output {
    gap: 0.75em;
    font-size: 0.8125rem;
    line-height: 1.4;
  }
  .output span {
    flex: none;
  }
  pre {
    flex: 1;
    height: 2.8em;
    margin: 0;
    overflow-y: auto;
    font-family: var(--mono);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  @container player (max-width: 719.98px) {
    .variables,
    .output {
      padding: 0.15rem 0;
      font-size: 0.75rem;
    }
    .variables {
      height: 2.5rem;
    }
    pre {
      height: 1.4em;
    }
  }
</style>
