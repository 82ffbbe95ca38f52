<!-- The choices, beside the sheet that they make. -->
<script lang="ts">
  import type { Message } from '../common/message.ts';
  import type { Speaker } from '../language/speaker.ts';
  import CopyButton from '../player/controls/CopyButton.svelte';
  import { makeWorksheet } from './exercises.ts';
  import Form from './Form.svelte';
  import Pages from './Pages.svelte';
  import { DEFAULTS, type Recipe } from './recipe.ts';

  interface Props {
    /** Absent until the link has been read. */
    recipe?: Recipe;
    complaints: Message[];
    address: string;
    speaker: Speaker;
    onchange: (changed: Partial<Recipe>) => void;
  }

  let { recipe, complaints, address, speaker, onchange }: Props = $props();

  /** Short enough to read out to a class. */
  const NEW_SEEDS = 99_999;
  const sheet = $derived(recipe && makeWorksheet(recipe));
  const isMade = $derived(Boolean(sheet?.sections.length));
</script>

<div class="worksheets">
  <div class="choices card">
    <h1>{speaker.text('site.worksheet')}</h1>
    <Form recipe={recipe ?? DEFAULTS} {speaker} {onchange} />
    <div class="actions">
      <button class="button primary" disabled={!isMade} onclick={() => print()}>
        {speaker.text('worksheet.print')}
      </button>
      <button class="button" onclick={() => onchange({ seed: Math.ceil(Math.random() * NEW_SEEDS) })}>
        {speaker.text('worksheet.new')}
      </button>
      <CopyButton {speaker} text={address} label={speaker.text('worksheet.copy-link')} />
    </div>
  </div>
  <div>
    <div class="notices" role="status">
      {#each [...complaints, ...(sheet?.notes ?? [])] as { key, values }, at (at)}
        <p class="notice">{speaker.text(key, values)}</p>
      {/each}
    </div>
    {#each sheet?.obstacles ?? [] as { key } (key)}
      <p class="notice error" role="alert">{speaker.text(key)}</p>
    {/each}
    {#if recipe && sheet && isMade}<Pages {recipe} sections={sheet.sections} {speaker} />{/if}
  </div>
</div>

<style>
  .worksheets {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.9rem;
    align-items: start;
    justify-content: center;
    margin-top: 0.3rem;
  }
  .choices {
    display: grid;
    gap: 0.4rem;
    padding: 0.8rem 0.9rem;
  }
  h1 {
    margin: 0;
    font: 650 1.25rem var(--serif);
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4rem;
  }
  .actions :global(.button) {
    flex: auto;
    min-height: 2.5rem;
    font-size: inherit;
  }
  .notice {
    margin-bottom: 0.5rem;
  }
  @media screen and (min-width: 860px) {
    .worksheets {
      grid-template-columns: 22rem minmax(0, calc(180mm + 4.2rem));
    }
    .choices {
      position: sticky;
      top: 0.5rem;
      max-height: calc(100vh - 1rem);
      overflow-y: auto;
    }
  }
  @media print {
    .worksheets {
      margin: 0;
    }
    .choices,
    .notices {
      display: none;
    }
  }
</style>
