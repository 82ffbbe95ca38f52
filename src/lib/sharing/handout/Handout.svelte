<!-- What the stage prints. It is made when printing starts, and is gone when that ends. -->
<script lang="ts">
  import { flushSync } from 'svelte';
  import type { Player } from '../../player/player.svelte.ts';
  import Words from '../../player/Words.svelte';
  import Drawing from '../working/Drawing.svelte';
  import { styleOf } from '../working/style.ts';
  import { handoutOf, type Contents, type Passage } from './contents.ts';
  import { questionOf } from './question.ts';
  import { PAGE } from './pieces.ts';

  let { player }: { player: Player } = $props();
  let handout = $state.raw<Contents & { question: string }>();

  const LONG_ANSWER = 200;
  const { speaker } = $derived(player);

  function make(): void {
    const { timeline, moment, display, index, quiz } = player;
    if (handout || !timeline || !moment) return;
    handout = {
      ...handoutOf(timeline, { ...styleOf(player), display, index, seen: quiz?.furthest }),
      ...questionOf(player),
    };
    // The browser lays out its pages as soon as this returns.
    flushSync();
  }

  function discard(): void {
    handout = undefined;
  }

  // Some browsers tell of printing only by the change of medium.
  $effect(() => {
    const medium = matchMedia('print');
    medium.onchange = ({ matches }) => (matches ? make() : discard());
    return () => (medium.onchange = null);
  });

  function isNarrow({ working }: Passage): boolean {
    return working?.pieces.length === 1 && working.pieces[0].columns * working.square < 0.5 * PAGE.width;
  }
</script>

<svelte:window onbeforeprint={make} onafterprint={() => matchMedia('print').matches || discard()} />

{#if handout}
  <article data-handout data-theme="light" lang={speaker.lang}>
    <h1>{handout.question}</h1>
    {#each handout.notes as note (note)}<p class="note">{speaker.text(note)}</p>{/each}
    {#each handout.passages as passage, at (at)}
      {@const { heading, working, start, sentences } = passage}
      <section
        class:beside={isNarrow(passage)}
        style:--square="{working?.square}mm"
        style:--rows={working?.pieces[0].rows}
      >
        {#if heading}<h2><Words sentence={heading} /></h2>{/if}
        {#each working?.pieces ?? [] as drawing, piece (piece)}
          <figure>
            {#if working && working.pieces.length > 1}
              <figcaption>
                {speaker.text('share.handout.piece', { piece: piece + 1, pieces: working.pieces.length })}
              </figcaption>
            {/if}
            <Drawing {drawing} label={speaker.text('view.paper')} />
          </figure>
        {/each}
        <ol {start}>
          {#each sentences as sentence, line (line)}<li><Words {sentence} /></li>{/each}
        </ol>
      </section>
    {/each}
    {#if handout.answer}
      <p class="answer" class:long={handout.answer.length > LONG_ANSWER}>
        {speaker.text('player.answer')} <b>{speaker.numeral(handout.answer)}</b>
      </p>
    {/if}
  </article>
{/if}

<style>
  article {
    display: none;
    color: var(--ink);
    font: 10pt/1.4 var(--serif);
    font-variant-numeric: lining-nums;
    overflow-wrap: anywhere;
    /* Or a carry would be white writing on no bubble. */
    print-color-adjust: exact;
  }
  h1 {
    margin: 0 0 3mm;
    font-size: 17pt;
  }
  h2 {
    margin: 0 0 2mm;
    font-size: 12pt;
    font-weight: 400;
    break-after: avoid;
  }
  section,
  .answer {
    display: flow-root;
    margin: 0;
    padding: 3mm 0;
    border-top: 1px solid var(--edge);
  }
  figure {
    margin: 0 0 2mm;
    break-inside: avoid;
  }
  figcaption,
  .note {
    font: 9.5pt/1.45 var(--sans);
  }
  /* Takes the room of the working for the sake of page breaks alone, so that the two start on one page. */
  .beside h2 {
    margin-bottom: calc(-1 * var(--rows) * var(--square) - 3mm);
    padding-bottom: calc(var(--rows) * var(--square) + 5mm);
    break-inside: avoid;
  }
  .beside figure {
    float: right;
    margin-left: 8mm;
  }
  ol {
    margin: 0;
    padding-left: 9mm;
  }
  li {
    margin-bottom: 0.8mm;
    break-inside: avoid;
  }
  li:nth-last-child(-n + 3) {
    break-before: avoid;
  }
  li::marker {
    color: var(--muted);
    font: 8pt var(--sans);
  }
  .answer {
    font-size: 13pt;
    break-before: avoid;
  }
  .long b {
    font-size: 9pt;
    font-weight: 400;
  }
  .long {
    line-height: 1;
  }
  .answer b {
    margin-left: 0.5em;
    color: var(--result);
  }

  @page handout {
    margin: 14mm;
  }
  @media print {
    article {
      display: block;
    }
    :global(html:has([data-handout])) {
      page: handout;
      color-scheme: light !important;
    }
    /* All that holds the handout is a plain block, and all else is out of sight. */
    :global(:has([data-handout])) {
      display: block !important;
      height: auto !important;
      min-height: 0 !important;
      padding: 0 !important;
      overflow: visible !important;
      background: #fff !important;
    }
    :global(:has([data-handout]) > :not([data-handout], :has([data-handout]))) {
      display: none !important;
    }
  }
</style>
