<!-- What every experiment has: its question, presets and controls, then the answer and the evidence. -->
<script lang="ts" generics="S extends Settings, Result">
  import type { Snippet } from 'svelte';
  import type { MessageKey } from '../../common/message.ts';
  import Alert from '../../player/Alert.svelte';
  import Waiting from '../../player/controls/Waiting.svelte';
  import { preferences } from '../../site/preferences.svelte.ts';
  import type { Experiment } from '../experiment.svelte.ts';
  import type { Settings } from '../form.ts';
  import Heading from './Heading.svelte';

  interface Props {
    experiment: Experiment<S, Result>;
    answer: string[];
    /** Whether the first runs settle the answer, so that it need not wait for the rest. */
    early?: boolean;
    controls: Snippet;
    children: Snippet;
  }

  let { experiment, answer, early = false, controls, children }: Props = $props();
  let again: HTMLButtonElement;

  const { speaker } = $derived(preferences);
  const { name, status } = $derived(experiment);

  function cancel(): void {
    experiment.cancel();
    again.focus();
  }
</script>

<div class="lab" data-status={status}>
  <Heading title={speaker.text(`lab.${name}.question`)} about={speaker.text(`lab.${name}.about`)} />
  <noscript><p class="notice">{speaker.text('site.no-script')}</p></noscript>
  <div class="row" role="group" aria-label={speaker.text('lab.presets')}>
    {#each Object.keys(experiment.form.presets) as preset (preset)}
      <button
        class="button"
        aria-pressed={experiment.preset === preset}
        onclick={() => experiment.choose(preset)}
      >
        {speaker.text(`lab.${name}.preset.${preset}` as MessageKey)}
      </button>
    {/each}
    <button class="button plain" bind:this={again} onclick={() => experiment.run()}>
      <span aria-hidden="true">↻</span>{speaker.text('lab.run')}
    </button>
  </div>
  {@render controls()}
  {#each experiment.complaints as { key, values }, i (i)}
    <p class="notice">{speaker.text(key, values)}</p>
  {/each}
  <div class="answer">
    <p data-answer role="status">
      {#if status === 'cancelled'}{speaker.text(
          'lab.cancelled',
        )}{:else if status === 'done' || (early && experiment.progress > 0)}{answer.join(' ')}{/if}
    </p>
    {#if status === 'running'}<Waiting {speaker} progress={experiment.progress} oncancel={cancel} />{/if}
    {#if experiment.problem}<Alert problem={experiment.problem} {speaker} />{/if}
  </div>
  {@render children()}
</div>

<style>
  .lab {
    display: flex;
    flex-direction: column;
    gap: 0.7rem;
    width: 100%;
    max-width: 90rem;
    margin: 0 auto 1.5rem;
  }
  .answer {
    display: flex;
    flex-wrap: wrap;
    column-gap: 1rem;
    align-items: center;
    min-height: 4rem;
  }
  [data-answer] {
    margin: 0;
    font: clamp(1.125rem, 2vw, 1.5rem) / 1.34 var(--serif);
    font-variant-numeric: lining-nums;
    overflow-wrap: anywhere;
  }
  .lab :global {
    .row {
      display: flex;
      flex-wrap: wrap;
      gap: 0.4rem 0.5rem;
      align-items: start;
    }
    .row .button {
      min-height: 2.1rem;
    }
    .labelled {
      display: grid;
      grid-template-columns: minmax(0, auto);
      max-width: 100%;
    }
    .labelled > label,
    .aside {
      margin: 0;
      color: var(--muted);
    }
    .columns {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(min(100%, 32rem), 1fr));
      gap: 0.7rem;
    }
  }
</style>
