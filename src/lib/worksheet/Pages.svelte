<!-- What is printed: the exercises, then the key. -->
<script lang="ts">
  import type { Speaker } from '../language/speaker.ts';
  import type { Notation } from '../views/marks.ts';
  import type { Exercise } from './exercises.ts';
  import { paginate } from './paginate.ts';
  import type { Operation, Recipe } from './recipe.ts';
  import Section from './Section.svelte';
  import { solutionOf } from './solution.ts';
  import { placesText } from './words.ts';

  let { recipe, sections, speaker }: { recipe: Recipe; sections: Exercise[][]; speaker: Speaker } = $props();

  const sheets: (HTMLElement | null)[] = $state([]);
  const notation = $derived(recipe.notation ?? (speaker.text('mark.long-division') as Notation));
  const solved = $derived(
    sections.map((section) => section.map((exercise) => solutionOf(exercise, speaker, notation))),
  );

  function instructionFor(operation: Operation): string {
    if (operation === 'divide' && recipe.remainders) return speaker.text('worksheet.do.remainders');
    if (operation !== 'round') return speaker.text(`worksheet.do.${operation}`);
    return speaker.text(`worksheet.do.${recipe.rounding}`, { to: placesText(speaker, recipe.places) });
  }
</script>

<svelte:window onbeforeprint={() => sheets.forEach((sheet) => sheet && paginate(sheet))} />

{#each recipe.key ? [false, true] : [false] as worked (worked)}
  <article
    bind:this={sheets[Number(worked)]}
    class="card"
    class:key={worked}
    data-sheet={worked ? 'key' : 'exercises'}
  >
    <h2>
      {speaker.text(worked ? 'worksheet.key-heading' : 'worksheet.heading', { seed: String(recipe.seed) })}
    </h2>
    {#if !worked}
      <p class="blanks">
        <span>{speaker.text('worksheet.name')}</span><span>{speaker.text('worksheet.date')}</span>
      </p>
    {/if}
    {#each solved as solutions, at (at)}
      <Section
        {speaker}
        {solutions}
        {worked}
        instruction={instructionFor(recipe.ops[at])}
        start={1 + at * recipe.count}
      />
    {/each}
  </article>
{/each}

<style>
  article {
    --square: 6.2mm;
    margin-bottom: 0.9rem;
    padding: 1.2rem clamp(0.7rem, 3vw, 2rem);
  }
  h2 {
    margin: 0;
    font: 700 16pt var(--serif);
  }
  .blanks {
    display: flex;
    gap: 6mm;
    margin: 5mm 0;
  }
  .blanks span {
    flex: 1;
    border-bottom: 1px solid;
  }
  .blanks span:first-child {
    flex: 2;
  }

  /* As it is printed. */
  article:global([data-measured]) {
    width: 181mm;
    padding: 0 0 0 1px;
    border: 0;
    zoom: 1;
  }

  @page worksheet {
    margin: 14mm;
  }
  @media print {
    article {
      --ink: #000;
      --muted: #000;
      --first: #000;
      --second: #000;
      --carry: #000;
      --result: #000;
      --panel: #fff;
      --line: #aaa;
      width: 181mm;
      max-width: 100%;
      zoom: var(--zoom, 1);
      margin: 0;
      padding: 0 0 0 1px;
      border: 0;
      background: none;
      color: #000;
    }
    .key,
    article :global([data-new-page]) {
      break-before: page;
    }
    :global(html:has([data-sheet])) {
      --page: #fff;
      color-scheme: light;
      page: worksheet;
    }
    /* Browsers break blocks across pages more surely than flex boxes. */
    :global(body :has([data-sheet])) {
      display: block !important;
      min-height: 0 !important;
      padding: 0 !important;
    }
  }
</style>
