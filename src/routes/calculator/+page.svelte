<script lang="ts">
  import { resolve } from '$app/paths';
  import Calculator from '../../lib/calculator/Calculator.svelte';
  import { preferences } from '../../lib/site/preferences.svelte.ts';

  const { speaker } = $derived(preferences);
</script>

<svelte:head>
  <title>{speaker.text('calculator.title')}</title>
  <meta name="description" content={speaker.text('calculator.description')} />
</svelte:head>

<h1 class="visually-hidden">{speaker.text('site.calculator')}</h1>
<noscript><p class="notice">{speaker.text('site.no-script')}</p></noscript>
<Calculator {speaker} root={resolve('/')} />
