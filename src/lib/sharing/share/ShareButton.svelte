<!-- Share and its QR library are fetched only when someone asks for them. -->
<script lang="ts">
  import type { Player } from '../../player/player.svelte.ts';

  let { player, page }: { player: Player; page: string } = $props();
  let isOpen = $state(false);

  function open(): void {
    if (!player.moment) return;
    player.playing = false;
    isOpen = true;
  }
</script>

<button class="button" aria-haspopup="dialog" aria-disabled={!player.moment} onclick={open}>
  {player.speaker.text('share.title')}
</button>
{#if isOpen}
  {#await import('./Share.svelte') then { default: Share }}
    <Share {player} {page} onclose={() => (isOpen = false)} />
  {:catch}
    <p class="notice error" role="status">{player.speaker.text('share.not-loaded')}</p>
  {/await}
{/if}
