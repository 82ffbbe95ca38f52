<script lang="ts">
  import { moveBy } from '../playback.ts';
  import type { Player } from '../player.svelte.ts';
  import Help from './Help.svelte';
  import Icon from './Icon.svelte';
  import Scrubber from './Scrubber.svelte';

  let { player, alone }: { player: Player; alone: boolean } = $props();
  let showsHelp = $state(false);

  const SPEEDS = [0.5, 1, 2, 4, 8, 30];
  const { speaker, index } = $derived(player);
  const speed = $derived(player.display.speed ?? 1);
  const { last } = $derived(player);
  const key = $derived(
    player.timeline && !player.timeline.ending ? 'transport.position-so-far' : 'transport.position',
  );
  // The sentence is split round the box that the step is typed in.
  const around = $derived(speaker.text(key, { step: '\n', last }).split('\n'));

  function goTo({ currentTarget: box }: { currentTarget: HTMLInputElement }): void {
    const digits = box.value.replace(/[\s,.'_]/g, '');
    player.playing = false;
    if (/^\d+$/.test(digits)) player.go(Number(digits));
    box.value = String(player.index);
  }
</script>

<div class="transport" role="group" aria-label={speaker.text('transport.title')}>
  <div class="moves">
    <button
      class="button"
      aria-label={speaker.text('help.start')}
      title={speaker.text('help.start')}
      aria-disabled={index === 0}
      onclick={() => moveBy(player, 'start')}
    >
      <Icon name="start" />
    </button>
    <button class="button" aria-disabled={index === 0} onclick={() => moveBy(player, 'back')}>
      <Icon name="back" />{speaker.text('transport.back')}
    </button>
    <button class="button play" aria-disabled={!player.moment} onclick={() => moveBy(player, 'play')}>
      {speaker.text(player.playing ? 'transport.pause' : 'transport.play')}
    </button>
    <button
      class="button primary"
      aria-disabled={!player.moment || (player.atEnd && !player.opened)}
      onclick={() => moveBy(player, 'next')}
    >
      {speaker.text('transport.next')}<Icon name="next" />
    </button>
    <button
      class="button"
      aria-label={speaker.text('help.end')}
      title={speaker.text('help.end')}
      aria-disabled={!player.moment || player.atEnd}
      onclick={() => moveBy(player, 'end')}
    >
      <Icon name="end" />
    </button>
  </div>
  <div class="place">
    <Scrubber {player} label={speaker.text(key, { step: index, last })} />
    <span class="position">
      {around[0]}
      <input
        class="field"
        inputmode="numeric"
        aria-label={speaker.text('transport.go-to')}
        value={index}
        style:width="{String(last).length + 2.2}ch"
        onchange={goTo}
        onfocus={({ currentTarget }) => currentTarget.select()}
      />
      {around[1]}
    </span>
    <select
      class="button"
      aria-label={speaker.text('transport.speed')}
      value={speed}
      onchange={({ currentTarget }) => player.setDisplay({ speed: Number(currentTarget.value) })}
    >
      {#each [...new Set([...SPEEDS, speed])].sort((a, b) => a - b) as each (each)}
        <option value={each}>{speaker.numeral(String(each))}×</option>
      {/each}
    </select>
    {#if alone}
      <button
        class="button help"
        aria-label={speaker.text('help.title')}
        title={speaker.text('help.title')}
        onclick={() => (showsHelp = true)}
      >
        ?
      </button>
    {/if}
  </div>
</div>
{#if showsHelp}<Help {speaker} onclose={() => (showsHelp = false)} />{/if}

<style>
  .transport,
  .moves,
  .place {
    display: flex;
    gap: 0.2rem 0.45rem;
    align-items: center;
  }
  .transport {
    flex: none;
    flex-wrap: wrap;
    column-gap: 1rem;
    padding: 0.3rem 0;
  }
  .place {
    flex: 1 1 18rem;
    min-width: 0;
  }
  .play {
    min-width: 4.4rem;
  }
  .position {
    color: var(--muted);
    white-space: nowrap;
    font-variant-numeric: tabular-nums;
  }
  input {
    min-height: 1.75rem;
    padding: 0;
    border-radius: 0.35rem;
    color: var(--ink);
    text-align: center;
  }
  select {
    padding: 0 0.3rem;
  }
  @container player (max-width: 979px) {
    .transport {
      position: sticky;
      z-index: 2;
      bottom: 0;
      background: var(--page);
    }
  }
  @container player (max-width: 659px) {
    .transport {
      row-gap: 0.1rem;
      padding: 0.1rem 0 0;
    }
    .place {
      --scrubber-height: 1.75rem;
    }
    .moves {
      flex: 1 0 100%;
      gap: 0.3rem;
    }
    .moves .button {
      flex: 1 1 auto;
      min-width: 0;
      padding: 0 0.4rem;
    }
    .place .button {
      min-height: 1.75rem;
    }
    .help {
      padding: 0 0.65rem;
    }
  }
</style>
