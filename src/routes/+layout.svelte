<script lang="ts">
  import '@fontsource-variable/inter/wght.css';
  import '@fontsource-variable/jetbrains-mono/wght.css';
  import '@fontsource-variable/source-serif-4/wght.css';
  import { afterNavigate } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import type { Snippet } from 'svelte';
  import '../lib/player/theme.css';
  import Header from '../lib/site/Header.svelte';
  import { preferences } from '../lib/site/preferences.svelte.ts';

  let { children }: { children: Snippet } = $props();

  afterNavigate(() => preferences.load());

  $effect(() => {
    const html = document.documentElement;
    html.lang = preferences.lang;
    if (preferences.theme) html.dataset.theme = preferences.theme;
    else delete html.dataset.theme;
  });
</script>

<div class="site">
  <Header root={resolve('/')} route={page.route.id ?? ''} />
  <main>{@render children()}</main>
</div>

<style>
  .site,
  main {
    display: flex;
    flex-direction: column;
  }
  .site {
    min-height: 100vh;
    padding: 0 clamp(0.6rem, 2vw, 1.5rem) 0.4rem;
  }
  main {
    flex: 1;
  }
</style>
