<script lang="ts">
  import Heading from '../../lib/lab/parts/Heading.svelte';
  import { preferences } from '../../lib/site/preferences.svelte.ts';

  const PAGES = ['cost', 'rounding', 'encodings', 'mistakes'] as const;
  const { speaker } = $derived(preferences);
</script>

<!-- eslint-disable svelte/no-navigation-without-resolve -- these links are relative -->
<div>
  <Heading title={speaker.text('site.lab')} about={speaker.text('lab.about')} />
  <p>{speaker.text('lab.about')}</p>
  <ul>
    {#each PAGES as name (name)}
      <li class="card">
        <h2><a href="./{name}/">{speaker.text(`lab.${name}.question`)}</a></h2>
        <p>{speaker.text(`lab.${name}.about`)}</p>
      </li>
    {/each}
  </ul>
</div>

<style>
  div {
    width: 100%;
    max-width: 60rem;
    margin: 1rem auto;
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 22rem), 1fr));
    gap: 0.8rem;
    margin: 1.2rem 0;
    padding: 0;
    list-style: none;
  }
  li {
    position: relative;
    padding: 1.2rem;
  }
  li:hover {
    border-color: var(--edge);
  }
  h2 {
    margin: 0;
    font: 600 1.35rem/1.25 var(--serif);
  }
  a::after {
    position: absolute;
    inset: 0;
    content: '';
  }
  p {
    margin: 0.5rem 0 0;
    color: var(--muted);
    font-size: 1rem;
  }
</style>
