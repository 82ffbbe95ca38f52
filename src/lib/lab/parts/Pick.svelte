<script lang="ts">
  interface Props {
    label: string;
    value: string;
    choices: [value: string, label: string][];
    onchange: (value: string) => void;
  }

  let { label, value, choices, onchange }: Props = $props();
  const id = $props.id();
</script>

<div class="labelled">
  <label for={id}>{label}</label>
  <select {id} class="field" {value} onchange={(event) => onchange(event.currentTarget.value)}>
    {#each choices as [each, words] (each)}<option value={each}>{words}</option>{/each}
  </select>
</div>
