<!-- Two runs of one calculation, side by side. The one with fewer steps waits at its end. -->
<script lang="ts">
  import type { Player } from '../player.svelte.ts';
  import { readVersus } from './option.ts';
  import Side from './Side.svelte';

  let { player, rival }: { player: Player; rival: Player } = $props();

  const name = $derived(readVersus(player.display.versus ?? '', player.options.mode)?.name ?? 'layout');
  // Layouts write the same on paper, and differ only in memory.
  const named = $derived(player.display.views?.filter((view) => view !== 'code') ?? []);
  const views = $derived(named.length > 0 ? named : name === 'layout' ? ['array', 'list'] : undefined);
</script>

<div class="versus" data-versus={player.display.versus}>
  <Side {player} first={player} {name} {views} />
  <Side player={rival} first={player} {name} {views} />
</div>

<style>
  .versus {
    display: grid;
    flex: 1;
    grid-auto-flow: column;
    grid-template: auto minmax(15rem, 1fr) auto / 1fr 1fr;
    gap: 0.3rem 0.75rem;
    --sentence-size: clamp(0.9375rem, 1.6cqw, 1.25rem);
  }
  @container player (max-width: 639px) {
    .versus {
      --sentence-lines: 2;
      row-gap: 0.1rem;
      grid-template: repeat(2, auto minmax(10.5rem, 1fr) auto) / minmax(0, 1fr);
    }
  }
</style>
