<script lang="ts">
  import { preferences } from '../../site/preferences.svelte.ts';

  let { title, about }: { title: string; about: string } = $props();
</script>

<svelte:head>
  <title>{preferences.speaker.text('lab.title', { page: title })}</title>
  <meta name="description" content={about} />
</svelte:head>

<h1>{title}</h1>

<style>
  h1 {
    margin: 0.4rem 0 0;
    font: 700 clamp(1.4rem, 3vw, 1.9rem) / 1.2 var(--serif);
  }
</style>
