<!-- Progress and Cancel. It keeps out of sight for a moment, since most work is over at once. -->
<script lang="ts">
  import type { Speaker } from '../../language/speaker.ts';

  interface Props {
    speaker: Speaker;
    progress?: number;
    steps?: number;
    oncancel: () => void;
  }

  let { speaker, progress, steps = 0, oncancel }: Props = $props();
  let isSlow = $state(false);

  const PATIENCE_MS = 300;
  const label = $derived(
    steps ? speaker.text('player.recording', { steps }) : speaker.text('player.working'),
  );

  $effect(() => {
    const timer = setTimeout(() => (isSlow = true), PATIENCE_MS);
    return () => clearTimeout(timer);
  });
</script>

{#if isSlow}
  <div class="waiting card">
    <span>{label}</span>
    {#if progress === undefined}<progress aria-label={label}></progress>{:else}<progress
        aria-label={label}
        value={progress}
      ></progress>{/if}
    <button class="button small" onclick={oncancel}>{speaker.text('player.cancel')}</button>
  </div>
{/if}

<style>
  .waiting {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4rem 0.75rem;
    align-items: center;
    justify-content: center;
    width: max-content;
    max-width: 90vw;
    padding: 0.6rem 0.9rem;
    box-shadow: 0 4px 18px #0003;
    font-variant-numeric: tabular-nums;
  }
  progress {
    width: 7rem;
    accent-color: var(--carry);
  }
</style>
