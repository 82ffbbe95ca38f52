<!-- A slider over the recorded steps, with a mark at each carry, borrow and rounding. -->
<script lang="ts">
  import { MOST_MARKS } from '../../trace/chunk.ts';
  import type { Player } from '../player.svelte.ts';

  let { player, label }: { player: Player; label: string } = $props();
  let width = $state(0);

  const { last } = $derived(player);
  const marks = $derived(
    (player.timeline?.marks.length ?? 0) > MOST_MARKS
      ? []
      : (player.timeline?.marks ?? []).filter(({ index }) => index <= (player.quiz?.furthest ?? index)),
  );
  const share = (index: number): string => `${(100 * index) / Math.max(last, 1)}%`;

  function scrub({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    player.playing = false;
    player.go(currentTarget.valueAsNumber);
    // A question may have stopped it short.
    if (!player.waiting) currentTarget.valueAsNumber = player.index;
  }
</script>

<div class="scrubber" bind:clientWidth={width}>
  <div class="track" class:crowded={width / Math.max(last, 1) < 7}>
    <div class="done" style:width={share(player.index)}></div>
    {#each marks as { index, kind } (index)}<i class={kind} style:left={share(index)}></i>{/each}
    <div class="thumb" style:left={share(player.index)}></div>
  </div>
  <input
    type="range"
    min="0"
    max={last}
    value={player.index}
    aria-label={player.speaker.text('transport.scrubber')}
    aria-valuetext={label}
    oninput={scrub}
  />
</div>

<style>
  .scrubber {
    position: relative;
    flex: 1 1 9rem;
    height: var(--scrubber-height, 2.2rem);
    border-radius: 0.5rem;
  }
  .scrubber:focus-within:has(:focus-visible) {
    outline: 2px solid var(--first);
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: pointer;
  }
  .track {
    position: absolute;
    inset: calc(50% - 2px) 9px;
    border-radius: 2px;
    background: var(--edge);
    background: color-mix(in srgb, var(--edge) 45%, var(--page));
    forced-color-adjust: none;
  }
  .done {
    height: 100%;
    border-radius: inherit;
    background: var(--ink);
  }
  i,
  .thumb {
    position: absolute;
    top: 50%;
    width: 12px;
    height: 12px;
    border: 2px solid var(--page);
    border-radius: 50%;
    background: var(--carry);
    transform: translate(-50%, -50%);
  }
  i.round {
    border-radius: 0;
    background: var(--result);
    transform: translate(-50%, -50%) rotate(45deg);
  }
  .crowded i {
    width: 2px;
    height: 10px;
    border: 0;
    border-radius: 0;
    transform: translate(-50%, -50%);
  }
  .thumb {
    width: 20px;
    height: 20px;
    background: var(--ink);
  }
</style>
