<!-- Where only one view fits: a tab shows another for this step, and the pin keeps it there. -->
<script lang="ts">
  import Icon from '../controls/Icon.svelte';
  import type { Player } from '../player.svelte.ts';
  import { PANEL_NAMES, shortTitle } from './names.ts';

  interface Props {
    player: Player;
    names: string[];
    lead: string;
    /** The view that the reader wants in place of the lead. */
    picked?: string;
  }

  let { player, names, lead, picked = $bindable() }: Props = $props();
  let width = $state(0);
  let pinned = $state<string>();
  // A tap lasts for one step.
  let tapped = $derived.by((): string | undefined => void player.index);

  const { speaker } = $derived(player);
  // The strips share one tab, as they share one place.
  const tabOf = (name: string): string => (PANEL_NAMES.includes(name) ? name : 'strip');
  const wanted = $derived(names.find((name) => tabOf(name) === (pinned ?? tapped)));

  $effect(() => {
    picked = width > 0 ? wanted : undefined;
    return () => (picked = undefined);
  });

  function choose(name: string): void {
    tapped = tabOf(name);
    pinned &&= tapped;
  }

  function togglePin(): void {
    [pinned, tapped] = [pinned ? undefined : tabOf(wanted ?? lead), undefined];
  }
</script>

<div class="tabs" role="group" aria-label={speaker.text('settings.views')} bind:clientWidth={width}>
  {#each names as name (tabOf(name))}
    <button
      class={['tab', tabOf(name), { lead: name === lead }]}
      aria-pressed={name === (wanted ?? lead)}
      onclick={() => choose(name)}
    >
      {shortTitle(speaker, name)}
    </button>
  {/each}
  <button
    class="button small plain"
    aria-pressed={pinned !== undefined}
    aria-label={speaker.text('tabs.pin')}
    title={speaker.text('tabs.pin')}
    onclick={togglePin}
  >
    <Icon name="pin" />
  </button>
</div>

<style>
  .tabs {
    display: none;
    align-items: center;
    height: 1.9rem;
    font-size: 0.8125rem;
  }
  .tab {
    flex: none;
    height: 100%;
    padding: 0 0.55rem;
    overflow: hidden;
    border: 0;
    outline-offset: -2px;
    background: none;
    color: var(--muted);
    text-overflow: ellipsis;
    white-space: nowrap;
    cursor: pointer;
  }
  .strip {
    flex: 0 1 auto;
  }
  .tab[aria-pressed='true'] {
    color: var(--ink);
    text-decoration: underline 2px;
    text-underline-offset: 0.45em;
  }
  .lead[aria-pressed='false'] {
    color: var(--carry);
    text-decoration: underline dotted 2px;
    text-underline-offset: 0.45em;
  }
  .button {
    margin-left: auto;
  }
  .button[aria-pressed='true'] {
    background: var(--ink);
  }
  @media screen {
    @container player (max-width: 639.98px) {
      .tabs {
        display: flex;
      }
    }
  }
</style>
