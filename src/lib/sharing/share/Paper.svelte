<!-- The working on paper: printed as a handout, or as LaTeX. -->
<script lang="ts">
  import CopyButton from '../../player/controls/CopyButton.svelte';
  import type { Player } from '../../player/player.svelte.ts';
  import theme from '../../player/theme.css?raw';
  import { download } from '../../site/download.ts';
  import marks from '../../views/marks.css?raw';
  import { latexOf, paperAt } from '../latex/document.ts';
  import { looksFrom } from '../latex/looks.ts';
  import { styleOf } from '../working/style.ts';
  import { fileName } from './addresses.ts';

  let { player }: { player: Player } = $props();

  const looks = looksFrom(theme, marks);
  const { speaker, moment, link } = $derived(player);
  const latex = $derived(moment && latexOf(paperAt(moment, styleOf(player)), looks));
</script>

<div>
  <button class="button small" onclick={() => print()}>{speaker.text('share.print')}</button>
  {#if latex}
    <CopyButton {speaker} text={latex.source} label={speaker.text('share.copy-latex')} />
    <button class="button small" onclick={() => download(fileName(link.q ?? '', 'tex'), latex.source)}>
      {speaker.text('share.save-latex')}
    </button>
  {/if}
</div>
{#if latex}
  <textarea class="field" readonly rows="3" aria-label="LaTeX" value={latex.source}></textarea>
  <p>{speaker.text(`share.${latex.engine}`)}</p>
{/if}

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4rem;
  }
  textarea {
    display: block;
    width: 100%;
    margin: 0.4rem 0 0.3rem;
    font: 0.75rem/1.4 var(--mono);
    font-variant-ligatures: none;
  }
  p {
    margin: 0;
    color: var(--muted);
  }
</style>
