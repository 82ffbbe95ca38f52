<script lang="ts">
  import { preferences } from '../../site/preferences.svelte.ts';
  import type { Experiment } from '../experiment.svelte.ts';
  import Frame from '../parts/Frame.svelte';
  import Plot from '../parts/Plot.svelte';
  import Table from '../parts/Table.svelte';
  import Typed from '../parts/Typed.svelte';
  import Addition from './Addition.svelte';
  import Bytes from './Bytes.svelte';
  import type { EncodingSettings } from './form.ts';
  import type { Encoded } from './study.ts';

  let { experiment }: { experiment: Experiment<EncodingSettings, Encoded> } = $props();

  const { speaker } = $derived(preferences);
  const { settings, result } = $derived(experiment);

  function answerOf({ value, encoded, types }: Encoded): string[] {
    const sizes = Object.fromEntries(encoded.map(({ encoding, bytes }) => [encoding, bytes.length]));
    return [
      speaker.text('lab.encodings.sizes', { ...sizes, value: speaker.numeral(value) }),
      speaker.text('lab.encodings.holders', { count: types.filter(({ fate }) => fate === 'exact').length }),
    ];
  }
</script>

<Frame {experiment} answer={result ? answerOf(result) : []}>
  {#snippet controls()}
    <div class="row">
      <Typed
        label={speaker.text('lab.encodings.number')}
        {settings}
        name="q"
        onchange={(q) => experiment.change({ q })}
      />
    </div>
  {/snippet}

  {#if result}
    {@const { encoded, types, places } = result}
    {#if places}<p class="notice">{speaker.text('lab.encodings.places', { places })}</p>{/if}
    <Bytes {encoded} />
    <div class="columns">
      <div class="stack">
        <Table
          title={speaker.text('lab.encodings.types')}
          file="types"
          columns={(['type', 'holds', 'fate'] as const).map((name) => speaker.text(`lab.encodings.${name}`))}
          rows={types.map(({ type, value, fate }) => [type, value, speaker.text(`lab.encodings.${fate}`)])}
          long={1}
        >
          {#each types as { type, value, fate } (type)}
            <tr>
              <th scope="row">{type}</th>
              <td class="long">{speaker.numeral(value)}</td>
              <td class="fate" class:changed={fate !== 'exact'}>{speaker.text(`lab.encodings.${fate}`)}</td>
            </tr>
          {/each}
        </Table>
        <Plot
          chart={{
            title: speaker.text('lab.encodings.size'),
            x: { label: speaker.text('lab.digits') },
            lines: encoded.map(({ encoding, growth }) => ({
              label: speaker.text(`lab.encodings.${encoding}`),
              note: encoding === 'floating' ? speaker.text('lab.encodings.inexact') : '',
              points: growth,
            })),
          }}
        />
      </div>
      <Addition {experiment} />
    </div>
  {/if}
</Frame>

<style>
  .stack {
    display: grid;
    gap: 0.7rem;
    min-width: 0;
  }
  .long {
    font-family: var(--mono);
    overflow-wrap: anywhere;
  }
  .fate {
    white-space: nowrap;
  }
  .changed {
    color: var(--error);
  }
</style>
