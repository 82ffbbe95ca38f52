<!-- The texts that a draft keeps besides the one in the editor. -->
<script lang="ts">
  import type { Dated } from '../../course/drafts/draft.ts';
  import Dialog from '../../player/controls/Dialog.svelte';
  import { preferences } from '../../site/preferences.svelte.ts';
  import { say } from './words.svelte.ts';
  import type { Work } from './work.svelte.ts';

  let { work, onrestore, onclose }: { work: Work; onrestore: (source: string) => void; onclose: () => void } =
    $props();
  let doomed = $state<string>();

  const { speaker, lang } = $derived(preferences);
  const { passed, earlier } = $derived(work.draft);
</script>

{#snippet version(text: Dated, hasPassed: boolean)}
  <li>
    <details>
      <summary>
        {new Date(text.at).toLocaleString(lang, { dateStyle: 'medium', timeStyle: 'short' })} ·
        {say('page.lines', { count: text.source.trimEnd().split('\n').length })}
        {#if hasPassed}· <b>{say('page.verdict.passed')}</b>{/if}
      </summary>
      <pre>{text.source}</pre>
    </details>
    <form method="dialog">
      <button class="button small" onclick={() => onrestore(text.source)}>{say('page.restore')}</button>
      {#if !hasPassed}
        <button
          type="button"
          class="button small"
          onclick={() => (doomed === text.source ? work.forget(text) : (doomed = text.source))}
        >
          {say(doomed === text.source ? 'page.delete.sure' : 'page.delete')}
        </button>
      {/if}
    </form>
  </li>
{/snippet}

<Dialog {speaker} title={say('page.versions')} {onclose}>
  <p>{say('page.versions.about')}</p>
  <ul>
    {#if passed}{@render version(passed, true)}{/if}
    {#each earlier as text, index (index)}{@render version(text, false)}{/each}
  </ul>
  {#if !passed && earlier.length === 0}<p>{say('page.versions.none')}</p>{/if}
</Dialog>

<style>
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    padding: 0.4rem 0 0.6rem;
    border-top: 1px solid var(--line);
  }
  summary {
    padding: 0.3rem 0;
    cursor: pointer;
  }
  b {
    color: var(--second);
  }
  pre {
    font: 0.75rem/1.5 var(--mono);
    font-variant-ligatures: none;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
