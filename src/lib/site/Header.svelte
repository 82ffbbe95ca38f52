<script lang="ts">
  import { CHOICES } from '../common/options.ts';
  import Menu from '../player/controls/Menu.svelte';
  import { preferences } from './preferences.svelte.ts';

  /** `root` is the way back to the site's root, and `route` the page's path from there. */
  let { root, route }: { root: string; route: string } = $props();

  const PAGES = [
    ['stage', ''],
    ['lessons', 'lessons/'],
    ['workshop', 'workshop/'],
    ['calculator', 'calculator/'],
    ['lab', 'lab/'],
    ['worksheet', 'worksheet/'],
  ] as const;
  const LANGUAGES = { en: 'English', ro: 'Română', pl: 'Polski', zh: '简体中文' };
  const { speaker, lang, theme } = $derived(preferences);
</script>

<!-- eslint-disable svelte/no-navigation-without-resolve -- `root` comes resolved from the layout -->
{#snippet links(onclick?: () => void)}
  {#each PAGES as [name, path] (name)}
    <a
      href={root + path}
      aria-current={(path ? `${route}/`.startsWith(`/${path}`) : route === '/') ? 'page' : undefined}
      {onclick}
    >
      {speaker.text(`site.${name}`)}
    </a>
  {/each}
{/snippet}

<header>
  <a class="name" href={root}>Longhand</a>
  <nav aria-label={speaker.text('site.pages')}>
    <div class="row">{@render links()}</div>
    <div class="folded">
      <Menu label={speaker.text('site.pages')} plain>
        {#snippet children(close)}<div class="column">{@render links(close)}</div>{/snippet}
      </Menu>
    </div>
  </nav>
  <Menu label={LANGUAGES[lang]} purpose={speaker.text('site.preferences')} plain>
    <fieldset>
      <legend>{speaker.text('option.lang')}</legend>
      {#each CHOICES.lang as each (each)}
        <label lang={each}>
          <input
            type="radio"
            name="lang"
            checked={lang === each}
            onchange={() => preferences.choose({ lang: each })}
          />{LANGUAGES[each]}
        </label>
      {/each}
    </fieldset>
    <fieldset>
      <legend>{speaker.text('site.theme')}</legend>
      {#each [undefined, 'light', 'dark'] as const as each (each)}
        <label>
          <input
            type="radio"
            name="theme"
            checked={theme === each}
            onchange={() => preferences.choose({ theme: each })}
          />{speaker.text(`site.theme.${each ?? 'system'}`)}
        </label>
      {/each}
    </fieldset>
  </Menu>
</header>

<style>
  header {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 0 1.4rem;
    align-items: center;
    justify-content: space-between;
    min-height: 3.1rem;
    margin-right: -0.85rem;
  }
  a {
    color: inherit;
    text-decoration: none;
  }
  .name {
    font: 700 1.45rem var(--serif);
  }
  nav {
    flex: 1;
  }
  .folded {
    display: none;
  }
  .column {
    display: grid;
    gap: 0.5rem;
    min-width: 9rem;
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1.4rem;
  }
  nav a {
    padding: 0.25rem 0;
  }
  nav a:hover,
  nav a[aria-current] {
    text-decoration: underline 2px;
    text-underline-offset: 0.5em;
  }
  nav a[aria-current] {
    font-weight: 600;
  }
  fieldset {
    min-width: 10rem;
    margin: 0;
    padding: 0 0 0.4rem;
    border: 0;
  }
  legend {
    color: var(--muted);
  }
  label {
    display: flex;
    gap: 0.4rem;
    align-items: center;
    min-height: 1.9rem;
  }
  input {
    accent-color: var(--ink);
  }
  @media (max-width: 759px) {
    header {
      gap: 0;
      min-height: 2.5rem;
      margin-right: -0.5rem;
    }
    .name {
      font-size: 1.25rem;
    }
    .row {
      display: none;
    }
    .folded {
      display: flex;
      justify-content: end;
    }
  }
  @media print {
    header {
      display: none;
    }
  }
</style>
