<!-- Every value of one calculation, lined up under the reference, with the wrong digits marked. -->
<script lang="ts">
  import { preferences } from '../../site/preferences.svelte.ts';
  import Power from '../parts/Power.svelte';
  import Table from '../parts/Table.svelte';
  import { mark, sharedExponent, type Marked } from './digits.ts';
  import { errorLabel, inOrder, kindLabel } from './findings.ts';
  import type { Study } from './study.ts';

  let { study, featured }: { study: Study; featured: number } = $props();

  const { speaker } = $derived(preferences);
  const { q, reference } = $derived(study);
  const rows = $derived(inOrder(study.rows));
  const shared = $derived(sharedExponent(reference.value));
  const truth = $derived(mark(reference.value, -Infinity, shared));
  const marked = $derived(
    rows.map(({ verdict }) => verdict && mark(verdict.value, verdict.wrongBelow, shared)),
  );
  const widest = $derived(Math.max(...[truth, ...marked].map((each) => (each ? wholeLength(each) : 0))));

  const columns = $derived([
    speaker.text('option.mode'),
    speaker.text('lab.rounding.precision'),
    speaker.text('lab.rounding.value'),
    speaker.text('lab.rounding.right'),
    errorLabel(speaker, reference.value),
  ]);
  const cells = $derived([
    [speaker.text('lab.rounding.reference'), undefined, reference.value, undefined, undefined],
    ...rows.map(({ kind, precision, verdict, problem }) => [
      kindLabel(speaker, kind),
      precision,
      verdict?.value ?? speaker.text(problem!.key, problem!.values),
      verdict?.right,
      // An error too small for a spreadsheet's numbers stays text.
      verdict?.error && (/e[+-]\d{3}/.test(verdict.error) ? verdict.error : Number(verdict.error)),
    ]),
  ]);

  function wholeLength({ right, wrong }: Marked): number {
    return (right + wrong).split('.')[0].length;
  }
</script>

{#snippet value(shown: Marked)}
  <td class="long value" style:--indent="{widest - wholeLength(shown)}ch">
    {speaker.numeral(shown.right)}{#if shown.wrong}<mark>{speaker.numeral(shown.wrong)}</mark>{/if}{shown.cut
      ? '…'
      : ''}
    {#if shown.exponent}<Power base={10} exponent={shown.exponent} />{/if}
  </td>
{/snippet}

<Table title={q} titled={speaker.text('entry.label')} file="rounding" {columns} rows={cells} long={2}>
  <tr class="reference">
    <th scope="row">{speaker.text('lab.rounding.reference')}</th>
    <td></td>
    {@render value(truth)}
    <td></td>
    <td></td>
  </tr>
  {#each rows as { kind, precision, verdict, problem }, i (`${kind} ${precision}`)}
    <tr class:featured={kind === 'float' && precision === featured} class:first={kind !== rows[i - 1]?.kind}>
      <th scope="row">{kindLabel(speaker, kind)}</th>
      <td>{precision}</td>
      {#if problem}
        <td class="long aside">{speaker.text(problem.key, problem.values)}</td>
      {:else}{@render value(marked[i]!)}{/if}
      <td>{verdict?.error === '0' ? speaker.text('lab.encodings.exact') : verdict?.right}</td>
      <td class:error={verdict?.error}>
        {#if verdict?.error}
          {@const [digits, exponent] = verdict.error.split('e')}
          {speaker.numeral(digits)}
          {#if Number(exponent)}<Power base={10} exponent={Number(exponent)} />{/if}
        {:else if verdict}{speaker.text('lab.rounding.tiny')}{/if}
      </td>
    </tr>
  {/each}
</Table>

<style>
  .value {
    font: 0.8125rem/1.5 var(--mono);
    text-indent: var(--indent);
    overflow-wrap: anywhere;
  }
  th,
  .error {
    white-space: nowrap;
  }
  mark {
    background: var(--error-tint);
    color: var(--error);
    text-decoration: underline;
    text-underline-offset: 0.2em;
  }
  @media (max-width: 759px) {
    th,
    td {
      font-size: 0.8125rem;
    }
  }
  .reference .value {
    font-weight: 700;
  }
  .featured {
    background: var(--band);
  }
  tr.first.first {
    border-top-color: var(--edge);
  }
</style>
