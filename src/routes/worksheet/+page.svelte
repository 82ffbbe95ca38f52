<!-- Worksheets, whose state is the page's address. -->
<script lang="ts">
  import { afterNavigate, goto } from '$app/navigation';
  import type { Message } from '../../lib/common/message.ts';
  import { queryOf, readLink } from '../../lib/player/link.ts';
  import { preferences } from '../../lib/site/preferences.svelte.ts';
  import { DEFAULTS, readRecipe, recipeQuery, type Recipe } from '../../lib/worksheet/recipe.ts';
  import Worksheets from '../../lib/worksheet/Worksheets.svelte';

  let recipe = $state.raw<Recipe>();
  let complaints = $state.raw<Message[]>([]);
  let page = $state('');

  const { speaker, linked } = $derived(preferences);

  function addressOf(chosen: Recipe = DEFAULTS): string {
    const kept = queryOf({ options: { lang: linked.lang }, display: { theme: linked.theme } });
    return `${page}?${recipeQuery(chosen)}${kept && `&${kept}`}`;
  }

  function openAddress(): void {
    const own = readRecipe(location.search, location.hash);
    const shared = readLink(location.search, location.hash).complaints.filter(
      ({ values }) => values?.name === 'lang' || values?.name === 'theme',
    );
    page = location.origin + location.pathname;
    recipe = own.recipe;
    complaints = [...own.complaints, ...shared];
  }

  function change(changed: Partial<Recipe>): void {
    const address = addressOf({ ...(recipe ?? DEFAULTS), ...changed });
    // eslint-disable-next-line svelte/no-navigation-without-resolve -- it is this page's own address
    goto(address, { replaceState: true, keepFocus: true, noScroll: true });
  }

  afterNavigate(openAddress);
</script>

<svelte:window onhashchange={openAddress} />

<svelte:head>
  <title>{speaker.text('worksheet.title')}</title>
  <meta name="description" content={speaker.text('worksheet.description')} />
</svelte:head>

<noscript><p class="notice">{speaker.text('site.no-script')}</p></noscript>
<Worksheets {recipe} {complaints} {speaker} address={addressOf(recipe)} onchange={change} />
