<!-- The value in full. It takes room only when the last sentence could not give it. -->
<script lang="ts">
  import CopyButton from './controls/CopyButton.svelte';
  import type { Player } from './player.svelte.ts';

  let { player }: { player: Player } = $props();

  const SHORT = 60;
  const END = 300;
  const { speaker } = $derived(player);
  const ending = $derived(player.timeline?.ending);
  const value = $derived(player.atEnd ? ending?.outcome?.value : undefined);
</script>

{#if value !== undefined && (value.length > SHORT || ending?.truncated)}
  <div class="answer card">
    <b>{speaker.text('player.answer')}</b>
    <code>
      {speaker.numeral(value.length > 2 * END ? `${value.slice(0, END)}…${value.slice(-END)}` : value)}
    </code>
    <CopyButton {speaker} text={value} />
  </div>
{/if}

<style>
  .answer {
    display: flex;
    flex: none;
    gap: 0.75rem;
    align-items: baseline;
    padding: 0.4rem 0.8rem;
  }
  code {
    flex: 1;
    color: var(--result);
    font: 0.8125rem/1.4 var(--mono);
    line-break: anywhere;
  }
</style>
