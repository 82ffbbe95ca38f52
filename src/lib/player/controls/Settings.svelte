<!-- One button that names the method, and behind it the options that bear on this calculation. -->
<script lang="ts">
  import type { MessageKey } from '../../common/message.ts';
  import { NOTATIONS, type Notation } from '../../views/marks.ts';
  import { relevantOptions, settingsSummary } from '../relevant-options.ts';
  import { offeredViews, VIEW_NAMES } from '../panels/names.ts';
  import type { Player } from '../player.svelte.ts';
  import { rivalsFor } from '../versus/labels.ts';
  import Menu from './Menu.svelte';
  import OptionField from './OptionField.svelte';

  let { player }: { player: Player } = $props();

  const id = $props.id();
  const { speaker, options, names, display } = $derived(player);
  const routines = $derived(new Set(player.timeline?.routines));
  const relevant = $derived(relevantOptions(options, names, routines));
  const chosen = $derived(display.views ?? VIEW_NAMES);
  const offered = $derived(offeredViews(routines));

  function toggle(name: string): void {
    const views = VIEW_NAMES.filter((each) => (each === name) !== chosen.includes(each));
    player.setDisplay({ views: views.length === VIEW_NAMES.length ? undefined : views });
  }
</script>

<Menu label={settingsSummary(speaker, options, names, routines)} purpose={speaker.text('settings.title')}>
  <div class="settings">
    {#each relevant as name (name)}
      <OptionField {name} {options} {speaker} onchange={(changed) => player.setOptions(changed)} />
    {/each}
    {#if relevant.includes('divide')}
      <label for={id}>{speaker.text('settings.notation')}</label>
      <select
        {id}
        class="field"
        value={display.notation ?? speaker.text('mark.long-division')}
        onchange={({ currentTarget }) => player.setDisplay({ notation: currentTarget.value as Notation })}
      >
        {#each NOTATIONS as notation (notation)}
          <option value={notation}>{speaker.text(`notation.${notation}`)}</option>
        {/each}
      </select>
    {/if}
    <label for="{id}-versus">{speaker.text('versus.title')}</label>
    <select
      id="{id}-versus"
      class="field"
      value={display.versus ?? ''}
      disabled={display.predict}
      onchange={({ currentTarget }) => player.setDisplay({ versus: currentTarget.value || undefined })}
    >
      <option value="">{speaker.text('versus.none')}</option>
      {#each rivalsFor(speaker, options, relevant, display.versus) as { versus, label } (versus)}
        <option value={versus}>{label}</option>
      {/each}
    </select>
    <label class="every">
      <input
        type="checkbox"
        checked={display.fold === false}
        onchange={({ currentTarget }) =>
          player.setDisplay({ fold: currentTarget.checked ? false : undefined })}
      />
      {speaker.text('fold.none')}
    </label>
    <fieldset>
      <legend>{speaker.text('settings.views')}</legend>
      {#each offered as name (name)}
        {@const isChosen = chosen.includes(name)}
        <label>
          <input
            type="checkbox"
            checked={isChosen}
            disabled={isChosen && offered.filter((each) => chosen.includes(each)).length === 1}
            onchange={() => toggle(name)}
          />
          {speaker.text(`view.${name}` as MessageKey)}
        </label>
      {/each}
    </fieldset>
  </div>
</Menu>

<style>
  .settings {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 0.45rem 0.9rem;
    align-items: center;
    width: 23rem;
    max-width: 100%;
  }
  select {
    min-width: 0;
    min-height: 2.1rem;
  }
  fieldset {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: 1fr 1fr;
    margin: 0.3rem 0 0;
    padding: 0.2rem 0 0;
    border: 0;
    border-top: 1px solid var(--line);
  }
  legend {
    padding: 0 0.5rem 0 0;
    color: var(--muted);
  }
  .every {
    grid-column: 1 / -1;
  }
  .every,
  fieldset label {
    display: flex;
    gap: 0.35rem;
    align-items: center;
    min-height: 1.8rem;
  }
  input {
    accent-color: var(--ink);
  }
</style>
