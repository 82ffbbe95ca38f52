<!-- A sentence whose numbers wear the colours of the cells they came from. -->
<script lang="ts">
  import { splitAtExponents } from '../language/numerals.ts';
  import type { Sentence } from '../language/speaker.ts';
  import { splitAtEquations } from './equations.ts';

  let { sentence }: { sentence: Sentence } = $props();

  const TEN = ' × 10';
</script>

<!-- prettier-ignore -->
{#snippet spelt(text: string)}{#each splitAtExponents(text) as run, at (at)}{#if at % 2}<span class="exponent">{run}</span>{:else if run.endsWith(TEN)}{run.slice(0, -TEN.length)}<span class="ten">{TEN}</span>{:else}{run}{/if}{/each}{/snippet}

<!-- prettier-ignore -->
{#snippet coloured(parts: Sentence)}{#each parts as { text, role }, at (at)}{#if role}<b class={role}>{@render spelt(text)}</b>{:else}{@render spelt(text)}{/if}{/each}{/snippet}

<!-- prettier-ignore -->
{#each splitAtEquations(sentence) as parts, at (at)}{#if at % 2}<span class="equation">{@render coloured(parts)}</span>{:else}{@render coloured(parts)}{/if}{/each}

<style>
  /* It moves to the next line whole, and breaks only if it is wider than that. */
  .equation {
    display: inline-block;
    max-width: 100%;
  }
  b {
    padding: 0 0.26em;
    border-radius: 0.24em;
    font-weight: 650;
    overflow-wrap: anywhere;
    -webkit-box-decoration-break: clone;
    box-decoration-break: clone;
  }
  .ten {
    white-space: nowrap;
  }
  /* The page's own fonts hold only some of the superscripts. */
  .exponent {
    font-family: system-ui, sans-serif;
    line-height: 0;
  }
  .first {
    background: var(--first-tint);
    color: var(--first);
  }
  .second {
    background: var(--second-tint);
    color: var(--second);
  }
  .carry {
    background: var(--carry-tint);
    color: var(--carry);
  }
  .result {
    background: var(--result-tint);
    color: var(--result);
  }
</style>
