<script lang="ts">
  import { brief } from '../../language/numerals.ts';
  import { preferences } from '../../site/preferences.svelte.ts';
  import Heading from '../parts/Heading.svelte';
  import type { MistakeId } from '../../mistakes/step.ts';
  import { MISTAKE_IDS } from './gallery.ts';
  import Hunt from './Hunt.svelte';

  /** `named` is what the page's address asks for, which may be no mistake at all. */
  let { named, onchoose }: { named?: string; onchoose: (id: MistakeId) => void } = $props();

  const { speaker } = $derived(preferences);
  const id = $derived(MISTAKE_IDS.find((each) => each === named) ?? MISTAKE_IDS[0]);
</script>

<div class="mistakes">
  <Heading title={speaker.text('lab.mistakes.question')} about={speaker.text('lab.mistakes.about')} />
  <noscript><p class="notice">{speaker.text('site.no-script')}</p></noscript>
  <div class="row" role="group" aria-label={speaker.text('mistakes.all')}>
    {#each MISTAKE_IDS as each (each)}
      <button class="button" aria-pressed={each === id} onclick={() => onchoose(each)}>
        {speaker.text(`mistakes.${each}.name`)}
      </button>
    {/each}
  </div>
  {#if named !== undefined && named !== id}
    <p class="notice">{speaker.text('link.bad-value', { name: 'mistake', value: brief(named) })}</p>
  {/if}
  {#key id}<Hunt {id} />{/key}
</div>

<style>
  .mistakes {
    display: flex;
    flex-direction: column;
    gap: 0.6rem;
    width: 100%;
    max-width: 90rem;
    margin: 0 auto 0.5rem;
  }
  .mistakes :global {
    .row {
      display: flex;
      flex-wrap: wrap;
      gap: 0.4rem 0.5rem;
      align-items: center;
    }
    .row .button {
      min-height: 2.1rem;
    }
  }
</style>
