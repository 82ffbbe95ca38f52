<!-- What a task asks, and the help that there is: hints one by one, and our solution after an attempt. -->
<script lang="ts">
  import { setPlace } from '../../course/place.ts';
  import Prose from '../../course/Prose.svelte';
  import Dialog from '../../player/controls/Dialog.svelte';
  import { preferences } from '../../site/preferences.svelte.ts';
  import type { Task } from '../tasks/index.ts';
  import Editor from './Editor.svelte';
  import Quote from './Quote.svelte';
  import { LANGUAGE_NAMES } from './standing.ts';
  import { say } from './words.svelte.ts';
  import type { Work } from './work.svelte.ts';

  interface Props {
    task: Task;
    sample: { input: string; wanted: string };
    root: string;
    work: Work;
    hasTried: boolean;
  }

  let { task, sample, root, work, hasTried }: Props = $props();
  let hintsShown = $state(0);
  let showsSolution = $state(false);

  const { speaker, lang } = $derived(preferences);
  const { statement, hints } = $derived(task.texts[lang]);
  const taught = $derived(work.language === 'py' ? 'py' : 'cpp');

  /** Where a program stops ending as the starter does, which is the end of the routine that was asked for. */
  function routineIn(source: string): number {
    const starter = task.starters[work.language];
    let shared = 1;
    while (shared <= source.length && source.at(-shared) === starter.at(-shared)) shared++;
    return shared > 20 ? Math.max(source.length - shared, 0) : 0;
  }

  // svelte-ignore state_referenced_locally (of the place, a task's text uses only the root)
  setPlace({
    slug: task.lesson,
    lang,
    get root() {
      return root;
    },
  });
</script>

{#snippet side(label: string, source: string)}
  <div>
    <h3>{label}</h3>
    <div class="card"><Editor {source} {label} language={taught} start={routineIn(source)} /></div>
  </div>
{/snippet}

<h2>{say('page.task')}</h2>
<div class="text"><Prose content={statement} /></div>
<div class="sample">
  <Quote label={say('page.sample.input')} text={sample.input} role="first" />
  <Quote label={say('page.sample.output')} text={sample.wanted} role="second" />
</div>
<div aria-live="polite">
  {#each hints.slice(0, hintsShown) as hint, index (index)}
    <div class="text hint">
      <h3>{say('page.hint.number', { number: index + 1, count: hints.length })}</h3>
      <Prose content={hint} />
    </div>
  {/each}
</div>
<div class="buttons">
  <button
    class="button"
    data-action="hint"
    aria-disabled={hintsShown >= hints.length}
    onclick={() => hintsShown++}
  >
    {say(hintsShown ? 'page.hint.next' : 'page.hint')}
  </button>
  <button class="button" data-action="solution" disabled={!hasTried} onclick={() => (showsSolution = true)}>
    {say('page.solution')}
  </button>
</div>
{#if !hasTried}<p class="later">{say('page.solution.later')}</p>{/if}

{#if showsSolution}
  <div style:--dialog-width="80rem">
    <Dialog {speaker} title={say('page.solution')} onclose={() => (showsSolution = false)}>
      <div class="both">
        {@render side(
          say('page.solution.ours', { language: LANGUAGE_NAMES[taught] }),
          task.solutions[taught],
        )}
        {@render side(say('page.editor'), work.source)}
      </div>
    </Dialog>
  </div>
{/if}

<style>
  h2,
  h3 {
    margin: 0 0 0.4rem;
    font: 600 0.8125rem/1.45 var(--sans);
  }
  .text {
    font: 1.0625rem/1.5 var(--serif);
    font-variant-numeric: lining-nums;
    overflow-wrap: break-word;
  }
  .text :global(p) {
    margin: 0 0 0.6em;
  }
  .text :global(code) {
    font: 0.85em var(--mono);
    font-variant-ligatures: none;
    overflow-wrap: anywhere;
  }
  .sample,
  .buttons {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem;
    margin-top: 0.8rem;
  }
  .sample > :global(*) {
    flex: 1 1 auto;
    max-width: 22rem;
  }
  .hint {
    margin-top: 0.8rem;
    padding-left: 0.7rem;
    border-left: 3px solid var(--carry);
    font-size: 1rem;
  }
  .hint h3 {
    margin: 0;
    color: var(--carry);
  }
  .later {
    margin: 0.4rem 0 0;
    color: var(--muted);
    font-size: 0.8125rem;
  }
  .both {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 24rem), 1fr));
    gap: 0.8rem;
    width: min(77rem, 100vw - 5rem);
  }
  .both .card {
    height: 70vh;
    overflow: hidden;
  }
</style>
