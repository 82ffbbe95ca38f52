<!-- The headline: this step in a teacher's words. Its height is fixed, so that nothing below it moves. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { narrate } from '../language/narration/index.ts';
  import type { Sentence } from '../language/speaker.ts';
  import { shrinkToFit } from './fit.ts';
  import Fold from './folds/Fold.svelte';
  import type { Player } from './player.svelte.ts';
  import Words from './Words.svelte';

  /** `own` is said in place of the narrator's sentence. `children` share its room. */
  let { player, own, children }: { player: Player; own?: Sentence; children?: Snippet } = $props();

  const sentence = $derived(own ?? (player.moment ? narrate(player.moment, player.speaker) : []));
</script>

<div class="narration" {@attach shrinkToFit}>
  <p>
    <span data-narration aria-live="polite" aria-atomic="true"><Words {sentence} /></span>
    {#if player.display.controls !== false}<Fold {player} />{/if}
  </p>
  {@render children?.()}
</div>

<style>
  .narration {
    --size: var(--sentence-size, 1.5rem);
    --room: calc(var(--sentence-lines, var(--lines, 2)) * 1.34 * var(--size));
    display: flex;
    flex: none;
    gap: 0.1rem 1rem;
    align-items: center;
    min-height: var(--room);
  }
  .narration:global([data-overfull]) {
    place-content: start;
    align-items: stretch;
    max-height: var(--room);
    overflow-y: auto;
  }
  p {
    flex: 1 1 auto;
    min-width: 0;
    margin: 0;
    font: calc(var(--fit, 1) * var(--size)) / 1.32 var(--serif);
    font-variant-numeric: lining-nums;
    overflow-wrap: anywhere;
    text-wrap: pretty;
  }
  @container player (max-width: 979px) {
    .narration {
      --size: var(--sentence-size, 1.25rem);
      --lines: 2.4;
    }
  }
  @container player (max-width: 639.98px) {
    .narration {
      --size: var(--sentence-size, 1.0625rem);
      --lines: 3.9;
      flex-direction: column;
      align-items: stretch;
      justify-content: center;
    }
    p {
      flex: none;
    }
  }
</style>
