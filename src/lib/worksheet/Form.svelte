<!-- The choices that bear on the chosen operations. -->
<script lang="ts">
  import type { MessageKey } from '../common/message.ts';
  import type { Speaker } from '../language/speaker.ts';
  import { OPERATIONS, parse, RANGES, WORDS, type Operation, type Recipe } from './recipe.ts';
  import { placesText } from './words.ts';

  let {
    recipe,
    speaker,
    onchange,
  }: { recipe: Recipe; speaker: Speaker; onchange: (changed: Partial<Recipe>) => void } = $props();

  type Field = Exclude<keyof typeof RANGES | keyof typeof WORDS, 'seed'>;
  const BEARS_ON: Record<Field, readonly Operation[]> = {
    feature: OPERATIONS,
    digits: OPERATIONS,
    second: ['add', 'subtract'],
    by: ['multiply', 'divide'],
    notation: ['divide'],
    places: ['round'],
    rounding: ['round'],
    count: OPERATIONS,
  };
  const LABELS = { feature: 'worksheet.feature', rounding: 'worksheet.ties', notation: 'notation' };
  const fields = $derived(
    (Object.keys(BEARS_ON) as Field[]).filter((name) =>
      BEARS_ON[name].some((each) => recipe.ops.includes(each)),
    ),
  );
  const flags = $derived(
    recipe.ops.includes('divide') ? (['remainders', 'key'] as const) : (['key'] as const),
  );

  function choicesOf(name: Field): [value: string, label: string][] {
    if (name === 'feature' || name === 'rounding' || name === 'notation')
      return WORDS[name].map((word) => [word, speaker.text(`${LABELS[name]}.${word}` as MessageKey)]);
    const [least, most] = RANGES[name];
    return Array.from({ length: most - least + 1 }, (_, at) => least + at).map((value) => [
      String(value),
      name === 'places' ? placesText(speaker, value) : String(value),
    ]);
  }

  function toggle(operation: Operation): void {
    onchange({ ops: OPERATIONS.filter((each) => (each === operation) !== recipe.ops.includes(each)) });
  }
</script>

<fieldset>
  <legend>{speaker.text('worksheet.field.ops')}</legend>
  {#each OPERATIONS as operation (operation)}
    <label class="tick">
      <input type="checkbox" checked={recipe.ops.includes(operation)} onchange={() => toggle(operation)} />
      {speaker.text(`worksheet.operation.${operation}`)}
    </label>
  {/each}
</fieldset>
{#each fields as name (name)}
  <div class="choice" class:narrow={name in RANGES && name !== 'places'}>
    <label for="worksheet-{name}">{speaker.text(`worksheet.field.${name}`)}</label>
    <select
      id="worksheet-{name}"
      class="field"
      value={String(recipe[name] ?? '')}
      onchange={({ currentTarget }) => onchange({ [name]: parse(name, currentTarget.value) })}
    >
      {#if name === 'second' || name === 'notation'}
        <option value="">{speaker.text(`worksheet.unset.${name}`)}</option>
      {/if}
      {#each choicesOf(name) as [value, label] (value)}<option {value}>{label}</option>{/each}
    </select>
  </div>
{/each}
<div>
  {#each flags as name (name)}
    <label class="tick">
      <input type="checkbox" checked={recipe[name]} onchange={() => onchange({ [name]: !recipe[name] })} />
      {speaker.text(`worksheet.field.${name}`)}
    </label>
  {/each}
</div>

<style>
  fieldset {
    display: grid;
    grid-template-columns: 1fr 1fr;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 0;
    font-weight: 600;
  }
  .tick {
    display: flex;
    gap: 0.35rem;
    align-items: center;
    min-height: 1.75rem;
  }
  input {
    accent-color: var(--ink);
  }
  .choice {
    display: grid;
    grid-template-columns: minmax(5.5rem, auto) minmax(0, 1fr);
    gap: 0.5rem;
    align-items: center;
  }
  .narrow {
    grid-template-columns: minmax(0, 1fr) 7.25rem;
  }
  select {
    min-height: 2.1rem;
  }
</style>
