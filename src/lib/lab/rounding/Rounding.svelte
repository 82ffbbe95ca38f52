<script lang="ts">
  import { CHOICES } from '../../common/options.ts';
  import { choiceLabel } from '../../player/option-labels.ts';
  import { preferences } from '../../site/preferences.svelte.ts';
  import type { Experiment } from '../experiment.svelte.ts';
  import Frame from '../parts/Frame.svelte';
  import Pick from '../parts/Pick.svelte';
  import Plot from '../parts/Plot.svelte';
  import Typed from '../parts/Typed.svelte';
  import { answerOf, chartOf } from './findings.ts';
  import { MOST_PRECISION, type RoundingSettings } from './form.ts';
  import type { Errors } from './study.ts';
  import Values from './Values.svelte';

  let { experiment }: { experiment: Experiment<RoundingSettings, Errors> } = $props();

  const { speaker } = $derived(preferences);
  const { settings, result } = $derived(experiment);
</script>

<Frame {experiment} early answer={result ? answerOf(result, speaker) : []}>
  {#snippet controls()}
    <div class="row">
      <Typed
        label={speaker.text('entry.label')}
        {settings}
        name="q"
        onchange={(q) => experiment.change({ q })}
      />
      <Typed
        label={speaker.text('lab.rounding.versus')}
        {settings}
        name="versus"
        optional
        onchange={(versus) => experiment.change({ versus })}
      />
      <Pick
        label={speaker.text('lab.rounding.precision')}
        value={String(Number(settings.precision))}
        choices={Array.from({ length: MOST_PRECISION }, (_, i) => [String(i + 1), String(i + 1)])}
        onchange={(precision) => experiment.change({ precision })}
      />
      {#each ['rounding', 'power'] as const as name (name)}
        <Pick
          label={speaker.text(`option.${name}`)}
          value={settings[name]}
          choices={CHOICES[name].map((word) => [word, choiceLabel(speaker, name, word)])}
          onchange={(word) => experiment.change({ [name]: word })}
        />
      {/each}
    </div>
  {/snippet}

  {#each result?.studies ?? [] as study, i (i)}
    {#if !study.reference.settled}<p class="notice">{speaker.text('lab.rounding.unsettled')}</p>{/if}
    <div class="study">
      <Plot chart={chartOf(study, speaker)} />
      <Values {study} featured={result!.precision} />
    </div>
  {/each}
  <p class="aside">{speaker.text('lab.rounding.how')}</p>
</Frame>

<style>
  .study {
    display: grid;
    gap: 0.7rem;
    align-items: start;
  }
  @media (min-width: 1280px) {
    .study {
      grid-template-columns: minmax(20rem, 1fr) minmax(0, 60rem);
    }
  }
</style>
