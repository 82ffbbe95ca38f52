<!-- Says when the editor's text is not the stored draft: it is a link's, or the browser cannot keep it. -->
<script lang="ts">
  import { shelf } from '../../course/drafts/shelf.ts';
  import { download } from '../../site/download.ts';
  import { say } from './words.svelte.ts';
  import type { Work } from './work.svelte.ts';

  let { work, onkeep, onleave }: { work: Work; onkeep: () => void; onleave: () => void } = $props();
</script>

<svelte:window onbeforeunload={(event) => shelf.hasUnsaved && event.preventDefault()} />

{#if work.trouble}
  <div class="notice error">
    <span role="alert">{say(`page.store.${work.trouble}`)}</span>
    <button class="button small" onclick={() => download(work.name, work.source)}>
      {say('page.save', { file: work.name })}
    </button>
    {#if work.trouble === 'damaged'}
      <button class="button small" onclick={() => download('longhand-stored.json', work.clearDamage())}>
        {say('page.store.clear')}
      </button>
    {/if}
  </div>
{/if}
{#if work.isLinked}
  <div class="notice">
    <span role="status">{say('page.link.about')}</span>
    <button class="button small" onclick={onkeep}>{say('page.link.keep')}</button>
    <button class="button small" onclick={onleave}>{say('page.link.leave')}</button>
  </div>
{/if}

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3rem 0.5rem;
    align-items: center;
    margin-bottom: 0.6rem;
  }
</style>
