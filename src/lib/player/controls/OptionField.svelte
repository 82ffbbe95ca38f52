<!-- One option with its label, as two cells of the parent's grid. The table of options says what it can be. -->
<script lang="ts">
  import {
    basesFor,
    CHOICES,
    choiceOf,
    COUNTS,
    DEFAULT_BASE,
    DEFAULT_PRECISION,
    optionFromText,
    type ChoiceName,
    type OptionName,
    type Options,
  } from '../../common/options.ts';
  import type { Speaker } from '../../language/speaker.ts';
  import { baseLabel, choiceLabel } from '../option-labels.ts';

  let {
    name,
    options,
    speaker,
    onchange,
  }: { name: OptionName; options: Options; speaker: Speaker; onchange: (changed: Options) => void } =
    $props();

  const id = $props.id();
  const isFloat = $derived(options.mode === 'float');
  const choices = $derived.by((): [value: string, label: string][] => {
    if (name === 'base') return basesFor(options.mode).map((base) => [String(base), baseLabel(base)]);
    const named = (CHOICES[name as ChoiceName] ?? []).map((word): [string, string] => [
      word,
      choiceLabel(speaker, name, word),
    ]);
    return name === 'detail' ? [['', speaker.text('option.detail.by-size')], ...named] : named;
  });
  const fallback = $derived(
    { base: DEFAULT_BASE, precision: DEFAULT_PRECISION, capacity: '', detail: '' }[name as string] ??
      choiceOf({}, name as ChoiceName),
  );

  function change({ currentTarget: { value } }: { currentTarget: { value: string } }): void {
    const changed: Options = { [name]: value === '' ? undefined : optionFromText(name, value) };
    // A new mode must not be refused over a setting that the old one allowed.
    if (name === 'mode' && !basesFor(changed.mode).includes(options.base ?? DEFAULT_BASE))
      Object.assign(changed, { base: undefined });
    if (changed.mode === 'float' && options.precision === 0) Object.assign(changed, { precision: 1 });
    onchange(changed);
  }
</script>

<label for={id}>
  {speaker.text(name === 'precision' && isFloat ? 'option.significant' : `option.${name}`)}
</label>
{#if choices.length > 0}
  <select {id} class="field" value={String(options[name] ?? fallback)} onchange={change}>
    {#each choices as [value, label] (value)}<option {value}>{label}</option>{/each}
  </select>
{:else}
  <input
    {id}
    class="field"
    type="number"
    min={name === 'precision' && isFloat ? 1 : COUNTS[name as keyof typeof COUNTS]}
    value={options[name] ?? fallback}
    placeholder={name === 'capacity' ? speaker.text('option.capacity.none') : undefined}
    onchange={change}
  />
{/if}

<style>
  .field {
    width: 100%;
    min-width: 0;
    min-height: 2.1rem;
  }
</style>
