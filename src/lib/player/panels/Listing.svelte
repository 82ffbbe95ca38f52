<!-- Coloured code that keeps its lit lines in sight, without ever scrolling the page. -->
<script lang="ts">
  import type { Listing } from '../../listings/index.ts';

  interface Props {
    listing: Pick<Listing, 'lines'>;
    lit: number[];
    /** The lines that moved a marker on the way to this step. */
    moving?: number[];
    label: string;
  }

  let { listing, lit, moving = [], label }: Props = $props();
  let box: HTMLElement;

  const MARGIN = 44;

  function indentOf(line: Listing['lines'][number]): number {
    return /^ */.exec(line[0]?.text ?? '')![0].length;
  }

  // Measured once the pictures have changed too, so that the page is laid out only once.
  $effect(() => {
    const first = listing.lines[lit[0]] && lit[0];
    if (first === undefined) return;
    const request = requestAnimationFrame(() => reveal(box.children[first] as HTMLElement));
    return () => cancelAnimationFrame(request);
  });

  function reveal(line: HTMLElement): void {
    const top = line.offsetTop - box.scrollTop;
    if (top < MARGIN || top + line.offsetHeight > box.clientHeight - MARGIN)
      box.scrollTop = line.offsetTop - box.clientHeight / 2;
  }
</script>

<div class="holder">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <div bind:this={box} class="listing" tabindex="0" role="group" aria-label={label} lang="en" translate="no">
    {#each listing.lines as line, at (at)}
      <!-- prettier-ignore -->
      <code aria-current={lit.includes(at) ? 'step' : undefined} class:moving={moving.includes(at)} style:--indent={indentOf(line) + 2}>{#each line as { text, tone }, part (part)}{#if tone}<span class={tone}>{text}</span>{:else}{text}{/if}{/each}</code>
    {/each}
  </div>
</div>

<style>
  .holder {
    position: relative;
    flex: 1;
    min-height: 6rem;
  }
  .listing {
    position: absolute;
    inset: 0;
    padding: 0.2rem 0;
    overflow-y: auto;
    outline-offset: -2px;
    scrollbar-width: thin;
  }
  code {
    display: block;
    min-height: 1.7em;
    padding: 0 0.3rem 0 calc(0.65rem + var(--indent) * 1ch);
    border-left: 3px solid transparent;
    font: var(--code-size, 0.75rem) / 1.7 var(--mono);
    font-variant-ligatures: none;
    text-indent: calc(var(--indent) * -1ch);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  /* It wears the marker's wedge. */
  .moving {
    position: relative;
    background: var(--first-tint);
  }
  .moving::before {
    content: '';
    position: absolute;
    top: 0.55em;
    left: 0.1em;
    border: 0.36em solid transparent;
    border-top: 0.62em solid var(--ink);
  }
  code[aria-current] {
    border-color: var(--carry);
    background: var(--band);
  }
  .keyword,
  .type {
    color: var(--first);
  }
  .comment {
    color: var(--muted);
  }
  .string {
    color: var(--second);
  }
  @media (forced-colors: active) {
    code:not([aria-current]) {
      border-color: Canvas;
    }
    code[aria-current] {
      font-weight: 700;
    }
  }
</style>
