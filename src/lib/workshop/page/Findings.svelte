<!-- A verdict, or what a run printed. -->
<script lang="ts">
  import type { Bench } from './bench.svelte.ts';
  import type { Fault } from './faults.ts';
  import Quote from './Quote.svelte';
  import { say, tell } from './words.svelte.ts';

  interface Props {
    result: NonNullable<Bench['result']>;
    faults: Fault[];
    /** Whether the program has been changed since. */
    isStale: boolean;
    online: (line: number) => void;
  }

  let { result, faults, isStale, online }: Props = $props();

  const { verdict, outcome } = $derived(result);
  const first = $derived(faults.find(({ line }) => line));
</script>

<div class="findings" data-verdict={verdict?.kind}>
  {#if isStale}<p class="notice">{say('page.stale')}</p>{/if}
  {#if verdict?.kind === 'passed'}<p>{say('page.passed.about', { count: verdict.runs })}</p>{/if}
  {#if verdict?.mistake}<p class="mistake">{tell(verdict.mistake)}</p>{/if}
  {#each faults as fault, index (index)}
    {@const { line, remarks, original } = fault}
    <div class="fault" data-fault-line={fault === first ? line : undefined}>
      {#if line}<button class="button small" onclick={() => online(line)}>
          {say('page.line', { line })}
        </button>{/if}
      {remarks.map(tell).join(' ')}
      {#if original}<samp lang="en">{original.slice(0, 1000)}</samp>{/if}
    </div>
  {/each}
  {#if verdict?.input !== undefined && verdict.kind !== 'passed'}
    <div data-failing-input={verdict.input}>
      <Quote label={say('page.failing')} text={verdict.given ?? verdict.input} role="first" />
    </div>
    <Quote label={say('page.wanted')} text={verdict.wanted ?? ''} role="second" />
    {#if verdict.kind === 'wrong' || verdict.printed}
      <Quote
        label={say('page.printed')}
        text={verdict.printed ?? ''}
        against={verdict.kind === 'wrong' && !/\p{L}/u.test(verdict.printed ?? '')
          ? verdict.wanted
          : undefined}
        role="result"
      />
    {/if}
  {/if}
  {#if outcome}
    <div data-output><Quote label={say('page.printed')} text={outcome.output} role="result" /></div>
  {/if}
  {#each verdict?.notes ?? [] as note, index (index)}<p class="notice">{tell(note)}</p>{/each}
</div>

<style>
  .findings {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.55rem;
    min-height: 1px;
    overflow-wrap: anywhere;
  }
  p {
    margin: 0;
  }
  .mistake,
  .fault {
    font: 1.0625rem/1.45 var(--serif);
  }
  .fault button {
    margin-right: 0.2rem;
    border-color: var(--error);
    background: var(--error-tint);
    color: var(--error);
    font-family: var(--sans);
    font-weight: 600;
  }
  samp {
    display: block;
    margin-top: 0.2rem;
    color: var(--muted);
    font: 0.8125rem/1.45 var(--mono);
    font-variant-ligatures: none;
    white-space: pre-wrap;
  }
</style>
