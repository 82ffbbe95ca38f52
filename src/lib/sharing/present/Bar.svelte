<!-- The top line of Present: the calculation, the choice of views, and the way out. It takes a clicker's other keys. -->
<script lang="ts">
  import type { MessageKey } from '../../common/message.ts';
  import { chosenViews, offeredViews } from '../../player/panels/names.ts';
  import { moveBy } from '../../player/playback.ts';
  import type { Player } from '../../player/player.svelte.ts';
  import { askForFullScreen } from './screen.ts';

  let { player, onleave, onchosen }: { player: Player; onleave: () => void; onchosen: () => void } = $props();
  let isFullScreen = $state(Boolean(document.fullscreenElement));

  const { speaker } = $derived(player);
  const chosen = $derived(chosenViews(player.display));
  const offered = $derived(offeredViews(player.timeline?.routines));

  function toggle(name: string, { detail: clicks }: MouseEvent): void {
    const views = offered.filter((each) => (each === name) !== chosen.includes(each));
    if (views.length > 0) player.setDisplay({ views });
    // A clicker's Space must not press this button again.
    if (clicks > 0) onchosen();
  }

  function onkeydown(event: KeyboardEvent): void {
    const { key, target } = event;
    if (event.ctrlKey || event.metaKey || event.altKey || (target as Element).closest?.('dialog')) return;
    const isFree = !event.shiftKey && !(target instanceof HTMLSelectElement);
    if (key === 'Escape') onleave();
    // A clicker's "start the show" button sends F5, which would reload the page.
    else if (key === 'F5') askForFullScreen();
    else if (key === 'ArrowDown' && isFree) moveBy(player, 'next');
    else if (key === 'ArrowUp' && isFree) moveBy(player, 'back');
    else return;
    event.preventDefault();
  }

  // In full screen the browser keeps Escape for itself.
  function onfullscreenchange(): void {
    isFullScreen = Boolean(document.fullscreenElement);
    if (!isFullScreen) onleave();
  }
</script>

<svelte:window {onkeydown} />
<svelte:document {onfullscreenchange} />

<div class="bar">
  <h1>{player.text.slice(0, 200)}</h1>
  <div role="group" aria-label={speaker.text('settings.views')}>
    {#each offered as name (name)}
      <button
        class="button small"
        aria-pressed={chosen.includes(name)}
        onclick={(event) => toggle(name, event)}
      >
        {speaker.text(`view.${name}` as MessageKey)}
      </button>
    {/each}
  </div>
  {#if document.fullscreenEnabled && !isFullScreen}
    <button
      class="button small"
      onclick={() => {
        askForFullScreen();
        onchosen();
      }}
    >
      {speaker.text('present.full-screen')}
    </button>
  {/if}
  <button class="button small" aria-keyshortcuts="Escape" onclick={onleave}>
    {speaker.text('present.leave')}
  </button>
</div>

<style>
  .bar,
  .bar div {
    display: flex;
    flex-wrap: wrap;
    gap: 0.2rem;
    align-items: center;
  }
  .bar {
    column-gap: 0.6rem;
  }
  h1 {
    flex: 1 1 5rem;
    margin: 0;
    overflow: hidden;
    font: 1.15rem var(--mono);
    font-variant-ligatures: none;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .bar .button {
    padding: 0 0.4rem;
    font-size: 0.6875rem;
  }
</style>
