<!-- The headline: this step in a teacher's words. Its height is fixed, so that nothing below it moves. -->
<script lang="ts">
  import { narrate } from '../language/narration/index.ts';
  import { textOf } from '../language/speaker.ts';
  import Fold from './folds/Fold.svelte';
  import type { Player } from './player.svelte.ts';
  import Words from './Words.svelte';

  let { player }: { player: Player } = $props();

  const LONG = 150;
  const sentence = $derived(player.moment ? narrate(player.moment, player.speaker) : []);
</script>

<div class="narration" class:long={textOf(sentence).length > LONG}>
  <p>
    <span data-narration aria-live="polite" aria-atomic="true"><Words {sentence} /></span>
    {#if player.display.controls !== false}<Fold {player} />{/if}
  </p>
</div>

<style>
  .narration {
    --size: var(--sentence-size, 1.5rem);
    display: flex;
    flex: none;
    align-items: center;
    min-height: calc(var(--lines, 2) * 1.34 * var(--size));
  }
  p {
    margin: 0;
    font: var(--size) / 1.34 var(--serif);
    font-variant-numeric: lining-nums;
    overflow-wrap: anywhere;
  }
  .long p {
    font-size: calc(0.85 * var(--size));
  }
  @container player (max-width: 979px) {
    .narration {
      --size: var(--sentence-size, 1.25rem);
      --lines: 3;
    }
  }
  @container player (max-width: 559px) {
    .narration {
      --size: var(--sentence-size, 1.0625rem);
      --lines: 4;
    }
  }
</style>
