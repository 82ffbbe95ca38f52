<script lang="ts">
  import { CHOICES } from '../../common/options.ts';
  import { baseLabel, choiceLabel } from '../../player/option-labels.ts';
  import { KARATSUBA_LEAF } from '../../routines/multiply/karatsuba.ts';
  import { preferences } from '../../site/preferences.svelte.ts';
  import type { Experiment } from '../experiment.svelte.ts';
  import Frame from '../parts/Frame.svelte';
  import Pick from '../parts/Pick.svelte';
  import Plot from '../parts/Plot.svelte';
  import Table from '../parts/Table.svelte';
  import { Findings, SIGNS } from './findings.ts';
  import { BASES, BUDGETS, MOST_SERIES, SIZES, subjectsOf, VERBS, type CostSettings } from './form.ts';
  import type { Costs } from './measure.ts';
  import Ticks from './Ticks.svelte';

  let { experiment }: { experiment: Experiment<CostSettings, Costs> } = $props();

  const COUNTS = ['reads', 'writes', 'allocations', 'shifts', 'bytes'] as const;
  const { speaker } = $derived(preferences);
  const { settings, result } = $derived(experiment);
  const findings = $derived(result && new Findings(result, speaker));
  const count = $derived(subjectsOf(settings).length);

  const columns = $derived([
    speaker.text('lab.cost.method'),
    speaker.text('option.layout'),
    speaker.text('option.base'),
    ...['a', 'b'].map((name) => speaker.text('lab.cost.digits-of', { name })),
    speaker.text(result?.pairs ? 'lab.cost.time-thousand' : 'lab.cost.time'),
    ...COUNTS.map((name) => speaker.text(`lab.cost.${name}`)),
    speaker.text('lab.cost.slowest'),
  ]);
  const rows = $derived(
    (result?.series ?? []).flatMap(({ verb, method, base, layout, runs }) =>
      runs.map(({ lengths, ms, slowestMs, counts }) => [
        `${choiceLabel(speaker, verb, method)} (${SIGNS[verb]})`,
        choiceLabel(speaker, 'layout', layout),
        base,
        ...lengths,
        Number(ms.toPrecision(3)),
        ...COUNTS.map((name) => counts?.[name]),
        Number(slowestMs.toPrecision(3)),
      ]),
    ),
  );
</script>

<Frame {experiment} answer={findings?.answer ?? []}>
  {#snippet controls()}
    <details>
      <summary>{speaker.text('lab.cost.choose')}</summary>
      <div class="row card">
        {#each VERBS as verb (verb)}
          <Ticks
            legend={speaker.text(`option.${verb}`)}
            list={settings.methods}
            choices={CHOICES[verb].map((method) => [`${verb}-${method}`, choiceLabel(speaker, verb, method)])}
            onchange={(methods) => experiment.change({ methods })}
          />
        {/each}
        <Ticks
          legend={speaker.text('option.layout')}
          list={settings.layouts}
          choices={CHOICES.layout.map((layout) => [layout, choiceLabel(speaker, 'layout', layout)])}
          onchange={(layouts) => experiment.change({ layouts })}
        />
        <Ticks
          legend={speaker.text('option.base')}
          list={settings.bases}
          choices={BASES.map((base) => [String(base), baseLabel(base)])}
          onchange={(bases) => experiment.change({ bases })}
        />
        <Pick
          label={speaker.text('lab.cost.sizes')}
          value={settings.sizes}
          choices={SIZES.map((sizes) => [sizes, speaker.text(`lab.cost.sizes.${sizes}`)])}
          onchange={(sizes) => experiment.change({ sizes })}
        />
        <Pick
          label={speaker.text('lab.cost.budget')}
          value={settings.budget}
          choices={BUDGETS.map((ms) => [String(ms), speaker.count(ms)])}
          onchange={(budget) => experiment.change({ budget })}
        />
      </div>
    </details>
    {#if count > MOST_SERIES}
      <p class="notice" role="status">{speaker.text('lab.cost.too-many', { limit: MOST_SERIES, count })}</p>
    {/if}
  {/snippet}

  {#if findings}
    <div class="columns">
      {#each findings.charts as chart, i (i)}<Plot {chart} />{/each}
    </div>
    {#if experiment.status === 'done' && findings.unsteady}
      <p class="notice">{speaker.text('lab.cost.unsteady')}</p>
    {/if}
    {#if experiment.status === 'done' && findings.more.length > 0}
      <ul>
        {#each findings.more as sentence, i (i)}<li>{sentence}</li>{/each}
      </ul>
    {/if}
    <Table title={speaker.text('lab.cost.runs')} file="cost" {columns} {rows} />
  {/if}
  <h2>{speaker.text('lab.cost.how')}</h2>
  <div class="columns">
    {#each ['slope', 'methods', 'counts', 'time'] as const as topic (topic)}
      <p class="aside">{speaker.text(`lab.cost.how-${topic}`, { leaf: KARATSUBA_LEAF })}</p>
    {/each}
  </div>
</Frame>

<style>
  summary {
    width: fit-content;
    padding: 0.15rem 0;
    cursor: pointer;
  }
  .card {
    margin-top: 0.4rem;
    padding: 0.6rem 0.8rem;
  }
  ul {
    margin: 0;
    padding-left: 1.2rem;
  }
  h2 {
    margin: 0.4rem 0 -0.4rem;
    font-size: 1em;
  }
</style>
