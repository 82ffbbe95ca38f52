<!-- Code at its full height. A routine's real listing has `code`, and can be copied with all that it needs. -->
<script lang="ts">
  import type { Listing as Lines } from '../listings/index.ts';
  import CopyButton from '../player/controls/CopyButton.svelte';
  import Listing from '../player/panels/Listing.svelte';
  import { preferences } from '../site/preferences.svelte.ts';

  let { listing, code }: { listing: Lines; code?: 'cpp' | 'ts' } = $props();

  const { speaker } = $derived(preferences);
  const label = $derived(speaker.text(code ? `course.listing.${code}` : 'view.code'));
</script>

<div class="block card">
  {#if code}
    <div class="head" lang={speaker.lang}>{label}<CopyButton {speaker} text={listing.text} /></div>
  {/if}
  <Listing {listing} lit={[]} {label} />
</div>

<style>
  .block {
    --code-size: clamp(0.75rem, 2.6vw, 0.875rem);
    margin-block: 1.1rem;
    padding: 0.5rem 0;
  }
  .head {
    display: flex;
    gap: 1rem;
    align-items: center;
    justify-content: space-between;
    padding: 0 0.6rem 0.2rem 0.85rem;
    color: var(--muted);
    font: 0.8125rem var(--sans);
  }
  .block :global(.holder) {
    min-height: 0;
  }
  .block :global(.listing) {
    position: static;
  }
</style>
