<!-- Checkboxes for part of a comma list. The last one ticked stays, since there must be something to run. -->
<script lang="ts">
  interface Props {
    legend: string;
    list: string;
    choices: [value: string, label: string][];
    onchange: (list: string) => void;
  }

  let { legend, list, choices, onchange }: Props = $props();

  const chosen = $derived(list.split(','));

  function toggle(value: string): void {
    onchange((chosen.includes(value) ? chosen.filter((each) => each !== value) : [...chosen, value]).join());
  }
</script>

<fieldset class:many={choices.length > 8}>
  <legend>{legend}</legend>
  {#each choices as [value, label] (value)}
    <label>
      <input
        type="checkbox"
        checked={chosen.includes(value)}
        disabled={list === value}
        onchange={() => toggle(value)}
      />
      {label}
    </label>
  {/each}
</fieldset>

<style>
  fieldset {
    display: grid;
    margin: 0 1rem 0 0;
    padding: 0;
    border: 0;
  }
  .many {
    grid-template-columns: repeat(4, 4.5rem);
  }
  legend {
    color: var(--muted);
  }
  label {
    display: flex;
    gap: 0.2rem;
    align-items: center;
    min-height: 1.6rem;
  }
  input {
    accent-color: var(--ink);
  }
</style>
