<!-- Keeps progress in step with the store, and says so when the browser cannot keep it. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { preferences } from '../site/preferences.svelte.ts';
  import { progress } from './progress.svelte.ts';

  onMount(() => progress.load());
</script>

<svelte:window onstorage={() => progress.load()} />

{#if progress.trouble}
  <p class="notice" role="status">{preferences.speaker.text(`course.store.${progress.trouble}`)}</p>
{/if}
