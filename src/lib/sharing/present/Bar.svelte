<!-- The top line of Present: the calculation, the views to pin, Predict, and the way out. It takes a clicker's other keys. -->
<script lang="ts">
  import Entry from '../../player/controls/Entry.svelte';
  import PredictButton from '../../player/controls/PredictButton.svelte';
  import { chosenViews, offeredViews, shortTitle } from '../../player/panels/names.ts';
  import { moveBy } from '../../player/playback.ts';
  import type { Player } from '../../player/player.svelte.ts';
  import { askForFullScreen } from './screen.ts';

  let { player, onleave, onchosen }: { player: Player; onleave: () => void; onchosen: () => void } = $props();
  let isFullScreen = $state(Boolean(document.fullscreenElement));

  const { speaker } = $derived(player);
  const pinned = $derived(player.display.views);
  const offered = $derived(offeredViews(player.timeline?.routines));

  /** The first pin keeps the view on show as well. With the last one gone, the lead view is followed again. */
  function toggle(name: string): void {
    const chosen = chosenViews(player.display, player.moment);
    const views = offered.filter((each) => (each === name ? !pinned?.includes(name) : chosen.includes(each)));
    player.setDisplay({ views: views.length > 0 ? views : undefined });
  }

  // A clicker's Space must not press again a button that was clicked.
  function onclick({ target, detail: clicks }: MouseEvent): void {
    const focused = document.activeElement;
    if (clicks > 0 && target === focused && focused?.matches('.bar > button, .pins button')) onchosen();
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

<svelte:window {onkeydown} {onclick} />
<svelte:document {onfullscreenchange} />

<div class="bar">
  {#if player.display.editable === false}
    <h1>{player.text.slice(0, 200)}</h1>
  {:else}
    <Entry {player} onaccepted={onchosen} />
  {/if}
  <div class="pins" role="group" aria-label={speaker.text('settings.views')}>
    <button class="button" aria-pressed={!pinned} onclick={() => player.setDisplay({ views: undefined })}>
      {speaker.text('tabs.follow')}
    </button>
    {#each offered as name (name)}
      <button class="button" aria-pressed={Boolean(pinned?.includes(name))} onclick={() => toggle(name)}>
        {shortTitle(speaker, name)}
      </button>
    {/each}
  </div>
  {#if player.display.editable !== false}<PredictButton {player} />{/if}
  {#if document.fullscreenEnabled && !isFullScreen}
    <button class="button" onclick={askForFullScreen}>{speaker.text('present.full-screen')}</button>
  {/if}
  <button class="button" aria-keyshortcuts="Escape" onclick={onleave}>{speaker.text('present.leave')}</button>
</div>

<style>
  .bar,
  .pins {
    display: flex;
    flex-wrap: wrap;
    gap: 0.2rem;
    align-items: center;
  }
  .pins {
    margin-inline: 0.4rem;
  }
  h1,
  .bar :global(.entry) {
    flex: 1 1 9rem;
    min-width: 0;
  }
  h1 {
    margin: 0;
    overflow: hidden;
    font: 1.15rem var(--mono);
    font-variant-ligatures: none;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .bar :global(.entry input) {
    height: 1.55rem;
    min-height: 0;
    padding: 0 1.8rem 0 0.5rem;
    font-size: 1.15rem;
  }
  .bar :global(.entry .button) {
    top: 0;
  }
  .bar :global(.button.button) {
    min-height: 1.5rem;
    padding: 0 0.4rem;
    font-size: 0.6875rem;
  }
</style>
