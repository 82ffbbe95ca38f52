<!-- The last result, in full. -->
<script lang="ts">
  import { brief } from '../language/numerals.ts';
  import type { Speaker } from '../language/speaker.ts';
  import CopyButton from '../player/controls/CopyButton.svelte';
  import { download } from '../site/download.ts';
  import Brief from './Brief.svelte';
  import { isCut, isRounded, type Entry } from './entry.ts';
  import Steps from './Steps.svelte';
  import { blocksOf, questionText, sizeText, valueText } from './written.ts';

  let { entry, speaker, stage }: { entry?: Entry; speaker: Speaker; stage: string } = $props();

  const LONGEST_LARGE = 40;
  const blocks = $derived(
    entry
      ? blocksOf(isCut(entry.value) ? speaker.numeral(entry.value) : valueText(speaker, entry.value))
      : [],
  );
  const announcement = $derived(
    entry &&
      speaker.text(isRounded(entry) ? 'calculator.said.rounded' : 'calculator.said.exact', {
        value: speaker.numeral(brief(entry.value, LONGEST_LARGE)),
      }),
  );
</script>

<section class="card" aria-label={speaker.text('calculator.result')}>
  <p class="visually-hidden" role="status">{announcement}</p>
  {#if entry}
    {@const { value, exact, fromRounded } = entry}
    <p class="question"><Brief plain={entry.question} write={(plain) => questionText(speaker, plain)} /></p>
    <div class="result" class:long={value.length > LONGEST_LARGE} data-sign={isRounded(entry) ? '≈' : '='}>
      {#key entry.id}
        <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
        <div class="digits" role="group" aria-label={speaker.text('calculator.digits')} tabindex="0">
          {#each blocks as block, at (at)}<div class:later={at > 0}>{block}</div>{/each}
        </div>
      {/key}
    </div>
    <div class="foot">
      {#if isCut(value)}
        <p>{speaker.text(isCut(entry.question) ? 'calculator.lost' : 'calculator.not-kept')}</p>
      {:else}
        <p>
          <b class:rounded={isRounded(entry)}>
            {speaker.text(`calculator.${!exact ? 'rounded' : fromRounded ? 'from-rounded' : 'exact'}`)}
          </b>
          {sizeText(speaker, value)}
        </p>
        <CopyButton {speaker} text={value} />
        <button class="button small" onclick={() => download('longhand-result.txt', `${value}\n`)}>
          {speaker.text('calculator.download')}
        </button>
      {/if}
      <Steps {entry} {speaker} {stage} />
    </div>
  {:else}
    <p class="question">{speaker.text('calculator.welcome')}</p>
  {/if}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: 0.35rem;
    justify-content: space-between;
    min-height: 8rem;
    padding: 0.6rem 0.9rem;
  }
  p {
    margin: 0;
    color: var(--muted);
  }
  [role='status'] {
    user-select: none;
  }
  .result {
    display: flex;
    gap: 0.5em;
    font: 500 clamp(1.3rem, 5vw, 1.75rem) / 1.4 var(--mono);
    font-variant-ligatures: none;
  }
  .long {
    font-size: 1rem;
  }
  /* The sign is no part of the text, so it is never copied with the number. */
  .result::before {
    content: attr(data-sign);
  }
  .digits {
    flex: 1;
    min-width: 0;
    max-height: 7.7rem;
    overflow-y: auto;
    color: var(--result);
    word-spacing: -0.25em;
    overflow-wrap: anywhere;
  }
  .later {
    content-visibility: auto;
    contain-intrinsic-height: auto 250em;
  }
  .foot {
    display: flex;
    flex-wrap: wrap;
    gap: 0.35rem;
    align-items: center;
  }
  .foot p {
    flex: 1 1 17rem;
  }
  b {
    margin-right: 0.4em;
    color: var(--ink);
    font-weight: 600;
  }
  .rounded {
    color: var(--carry);
  }
</style>
