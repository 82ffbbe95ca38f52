<script lang="ts">
  import { afterNavigate, replaceState } from '$app/navigation';
  import Mistakes from '../../../lib/lab/mistakes/Mistakes.svelte';
  import { parametersOf } from '../../../lib/player/link.ts';

  let named = $state<string>();

  afterNavigate(() => (named = parametersOf(location.search, location.hash).get('mistake')));

  function choose(id: string): void {
    const query = new URLSearchParams([...parametersOf(location.search, location.hash).set('mistake', id)]);
    named = id;
    // eslint-disable-next-line svelte/no-navigation-without-resolve -- it is this page's own address
    replaceState(`${location.pathname}?${query}`, {});
  }
</script>

<Mistakes {named} onchoose={choose} />
