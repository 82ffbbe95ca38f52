<script lang="ts">
  import { encode } from 'uqr';
  import type { Speaker } from '../../language/speaker.ts';

  let { address, speaker }: { address: string; speaker: Speaker } = $props();
  let isLarge = $state(false);
  let root = $state<HTMLElement>();

  /** A code can hold nearly 3,000 characters, but past this its squares are too small to read across a room. */
  const LONGEST = 1000;
  const QUIET_BORDER = 4;
  const code = $derived(address.length <= LONGEST ? encode(address, { border: QUIET_BORDER }) : undefined);
  const squares = $derived(
    code?.data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ''))).join(''),
  );

  $effect(() => {
    if (isLarge) root?.scrollIntoView({ block: 'nearest' });
  });
</script>

{#if code}
  <div bind:this={root} class="code" class:large={isLarge}>
    <svg viewBox="0 0 {code.size} {code.size}" role="img" aria-label={speaker.text('share.qr')}>
      <path d={squares} />
    </svg>
    <button class="button small" aria-pressed={isLarge} onclick={() => (isLarge = !isLarge)}>
      {speaker.text('share.qr-large')}
    </button>
  </div>
{:else}
  <p class="notice">{speaker.text('share.qr-too-long')}</p>
{/if}

<style>
  .code {
    display: grid;
    gap: 0.3rem;
    justify-items: center;
    margin-inline: auto;
  }
  /* Scanners want black on white, whatever the theme. */
  svg {
    width: 11rem;
    background: #fff;
    fill: #000;
    shape-rendering: crispEdges;
    forced-color-adjust: none;
  }
  .large {
    flex-basis: 100%;
    order: -1;
  }
  .large svg {
    width: min(100%, 100vh - 10rem);
  }
  p {
    flex: 1 1 14rem;
  }
</style>
