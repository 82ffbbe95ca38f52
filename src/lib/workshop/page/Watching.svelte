<!-- The player under the desk. It takes the focus, and gives it back when it is closed. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { preferences } from '../../site/preferences.svelte.ts';
  import Watch from '../watch/Watch.svelte';
  import type { Watched } from './bench.svelte.ts';
  import { say } from './words.svelte.ts';

  let { watched, isStale, onclose }: { watched: Watched; isStale: boolean; onclose: () => void } = $props();
  let section: HTMLElement;
  let opener: HTMLElement | null;

  onMount(() => {
    opener = document.activeElement as HTMLElement | null;
    // The player takes the arrow keys once it has the focus.
    section.querySelector<HTMLElement>('[tabindex="-1"]')?.focus({ preventScroll: true });
    section.scrollIntoView();
  });
</script>

<section bind:this={section} aria-label={say('page.watching')}>
  <div class="head">
    <h2>{say('page.watching')}</h2>
    <code>{watched.input.slice(0, 200).trim().replaceAll('\n', ' ⏎ ')}</code>
    <button class="button small" onclick={() => (opener?.focus(), onclose())}>
      {say('page.watching.close')}
    </button>
  </div>
  {#if isStale}<p class="notice">{say('page.stale')}</p>{/if}
  <Watch {...watched} lang={preferences.lang} />
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    min-height: calc(100vh - 0.4rem);
    margin-top: 0.6rem;
  }
  .head {
    display: flex;
    gap: 0.7rem;
    align-items: center;
    padding: 0.6rem 0 0.3rem;
  }
  h2 {
    margin: 0;
    font: 600 0.875rem var(--sans);
  }
  code {
    flex: 1 1 0;
    overflow: hidden;
    color: var(--first);
    font-family: var(--mono);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
