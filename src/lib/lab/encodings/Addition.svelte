<script lang="ts">
  import type { Role, Sentence } from '../../language/speaker.ts';
  import Alert from '../../player/Alert.svelte';
  import Words from '../../player/Words.svelte';
  import { preferences } from '../../site/preferences.svelte.ts';
  import type { Experiment } from '../experiment.svelte.ts';
  import Pick from '../parts/Pick.svelte';
  import Typed from '../parts/Typed.svelte';
  import Board from './Board.svelte';
  import type { SumStep } from './board.ts';
  import { ENCODINGS, type Encoding, type EncodingSettings } from './form.ts';
  import type { Encoded } from './study.ts';

  let { experiment }: { experiment: Experiment<EncodingSettings, Encoded> } = $props();

  const ROLES: Record<string, Role> = { x: 'first', y: 'second', carry: 'carry', sum: 'result' };
  const KEYS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity };
  const { speaker } = $derived(preferences);
  const { settings, result } = $derived(experiment);
  const steps = $derived(result?.sums?.[settings.encoding as Encoding] ?? []);
  const last = $derived(steps.length - 1);
  const at = $derived(Math.min(Number(settings.step), last));

  function move(by: number): void {
    experiment.change({ step: String(Math.max(Math.min(at + by, last), 0)) });
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!(event.key in KEYS) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    move(KEYS[event.key]);
  }

  function sentenceOf({ key, values = {} }: SumStep): Sentence {
    const dressed = Object.entries(values).map(([name, value]) => [
      name,
      name === 'places' ? value : { text: speaker.numeral(String(value)), role: ROLES[name] },
    ]);
    // A sum is kept on one line.
    return speaker
      .say(key, Object.fromEntries(dressed))
      .map((part) => ({ ...part, text: part.text.replace(/ ([+=]) /g, '\u00a0$1\u00a0') }));
  }
</script>

<section class="card" id="addition">
  <h2>{speaker.text('lab.sum.title')}</h2>
  <div class="row" style:--basis="7rem">
    <Typed
      label={speaker.text('lab.sum.first')}
      {settings}
      name="a"
      onchange={(a) => experiment.change({ a, step: '0' })}
    />
    <Typed
      label={speaker.text('lab.sum.second')}
      {settings}
      name="b"
      onchange={(b) => experiment.change({ b, step: '0' })}
    />
    <Pick
      label={speaker.text('lab.encodings.encoding')}
      value={settings.encoding}
      choices={ENCODINGS.map((each) => [each, speaker.text(`lab.encodings.${each}`)])}
      onchange={(encoding) => experiment.change({ encoding, step: '0' })}
    />
  </div>
  {#if result?.problem}<Alert problem={result.problem} {speaker} />{/if}
  {#if steps.length > 0}
    <p data-narration aria-live="polite" aria-atomic="true"><Words sentence={sentenceOf(steps[at])} /></p>
    <Board {steps} step={steps[at]} />
    <div class="transport">
      <button class="button" aria-disabled={at === 0} onclick={() => move(-1)} {onkeydown}>
        {speaker.text('transport.back')}
      </button>
      <button class="button primary" aria-disabled={at === last} onclick={() => move(1)} {onkeydown}>
        {speaker.text('transport.next')}
      </button>
      <span class="aside">{speaker.text('transport.position', { step: at, last })}</span>
    </div>
  {/if}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: 0.6rem;
    min-width: 0;
    padding: 0.6rem 0.8rem 0.8rem;
  }
  h2 {
    margin: 0.15rem 0 0;
    font-size: 1em;
  }
  p {
    min-height: 4.2em;
    margin: 0;
    font: clamp(1.0625rem, 2vw, 1.25rem) / 1.4 var(--serif);
    font-variant-numeric: lining-nums;
    overflow-wrap: anywhere;
  }
  .transport {
    display: flex;
    gap: 0.5rem;
    align-items: center;
  }
  @media (max-width: 559px) {
    p {
      min-height: 7em;
    }
  }
</style>
