<!-- The routine's listing with the current line lit, its live variables and the running counts. -->
<script lang="ts">
  import { choiceOf } from '../../common/options.ts';
  import CopyButton from '../controls/CopyButton.svelte';
  import { countsText } from '../counts.ts';
  import type { Player } from '../player.svelte.ts';
  import { codeSubject } from './code-subject.ts';
  import Listing from './Listing.svelte';
  import { fetchedListing, fetchListings, hasListings } from './listings.svelte.ts';
  import { movingLines } from './moving-lines.ts';
  import Panel from './Panel.svelte';

  let { player }: { player: Player } = $props();
  let explains = $state(false);

  const LANGUAGES = { cpp: 'C++', ts: 'TypeScript' } as const;
  const { moment, speaker } = $derived(player);
  const subject = $derived(moment && codeSubject(moment));
  const layout = $derived(choiceOf(moment?.options ?? {}, 'layout'));
  const hasCpp = $derived(
    !subject || !hasListings() || Boolean(fetchedListing(subject.routine, 'cpp', layout)),
  );
  const language = $derived(hasCpp ? (player.display.code ?? 'cpp') : 'ts');
  const listing = $derived(subject && fetchedListing(subject.routine, language, layout));
  const counts = $derived(moment && countsText(moment, speaker));
  const lit = $derived((subject && listing?.marks[subject.label]) ?? []);
  const moving = $derived(
    moment && listing && lit.length > 0 ? movingLines(moment, language, listing, lit[0]) : [],
  );
  // The routine's head comment, which like the code is in English only.
  const essay = $derived(speaker.lang === 'en' ? listing?.essay : undefined);

  $effect(() => void fetchListings());

  function choose(code: 'cpp' | 'ts'): void {
    explains = false;
    player.setDisplay({ code });
  }
</script>

<Panel name="code" title={speaker.text('view.code')}>
  {#snippet corner()}
    <div class="tabs">
      {#each ['cpp', 'ts'] as const as code (code)}
        <button
          class="tab"
          aria-pressed={language === code && !(explains && essay)}
          disabled={code === 'cpp' && !hasCpp}
          title={code === 'cpp' && !hasCpp ? speaker.text('code.no-cpp') : undefined}
          onclick={() => choose(code)}
        >
          {LANGUAGES[code]}
        </button>
      {/each}
      {#if essay}
        <button class="tab" aria-pressed={explains} onclick={() => (explains = !explains)}>
          {speaker.text('code.why')}
        </button>
      {/if}
      <CopyButton {speaker} text={listing?.text ?? ''} />
    </div>
  {/snippet}
  {#if explains && essay}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
    <div class="essay" tabindex="0" role="group" aria-label={speaker.text('code.why')}>
      {#each essay.split('\n\n') as paragraph, at (at)}<p>{paragraph}</p>{/each}
    </div>
  {:else if listing && subject}
    <Listing {listing} {lit} {moving} label={LANGUAGES[language]} />
    <div class="state">
      <p class="variables">
        {#each subject.variables as [name, value] (name)}
          <span class:carry={name === 'carry' || name === 'borrow'}>{name} = {value}</span>
        {/each}
      </p>
      <p class="counts">{counts}</p>
    </div>
  {/if}
</Panel>

<style>
  .tabs {
    display: flex;
    gap: 0.2rem;
    align-items: center;
  }
  .tab {
    min-height: 1.6rem;
    padding: 0 0.35rem;
    border: 0;
    background: none;
    color: var(--muted);
    cursor: pointer;
  }
  .tab[aria-pressed='true'] {
    color: var(--ink);
    font-weight: 600;
    text-decoration: underline 2px;
    text-underline-offset: 0.35em;
  }
  .tab:disabled {
    opacity: 0.45;
    cursor: default;
  }
  .state {
    flex: none;
    min-height: 4.3rem;
    margin: 0 0.85rem;
    padding: 0.4rem 0;
    border-top: 1px solid var(--line);
  }
  p {
    margin: 0;
  }
  .essay {
    flex: 1 1 0;
    padding: 0.4rem 0.85rem;
    overflow-y: auto;
    outline-offset: -2px;
    font: 1rem/1.5 var(--serif);
  }
  .essay p {
    margin-bottom: 0.7em;
  }
  .variables {
    display: flex;
    flex-wrap: wrap;
    align-content: start;
    gap: 0 1.1em;
    min-height: 2.3rem;
    font: 0.8125rem/1.4 var(--mono);
  }
  .carry {
    color: var(--carry);
    font-weight: 700;
  }
  .counts {
    color: var(--muted);
    font-size: 0.75rem;
  }
</style>
