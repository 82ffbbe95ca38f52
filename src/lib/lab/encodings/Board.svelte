<!-- One step of an addition, in columns. It keeps the room that the widest step needs. -->
<script lang="ts">
  import { preferences } from '../../site/preferences.svelte.ts';
  import Power from '../parts/Power.svelte';
  import type { SumStep } from './board.ts';

  let { steps, step }: { steps: SumStep[]; step: SumStep } = $props();

  const all = $derived(steps.flatMap(({ rows }) => rows));
  const count = $derived(Math.max(...all.map(({ cells }) => cells.map(Boolean).lastIndexOf(true) + 1)));
  const letters = $derived(Math.max(...all.flatMap(({ cells }) => cells.map((cell) => cell.length))));
  const hasGlosses = $derived(all.some(({ glosses }) => glosses));
  const hasExponents = $derived(step.spare !== undefined);
  const columns = $derived(Array.from({ length: count }, (_, i) => count - 1 - i));
  const cellWidth = $derived(0.6 * letters + (count > 16 ? 0.1 : 0.6));
</script>

<div class="room">
  <table data-board style:--cell="{cellWidth}em" style:--ems={count * cellWidth + (hasExponents ? 5.4 : 1.5)}>
    <tbody>
      {#each step.rows as { role, cells, glosses, exponent, added }, r (r)}
        <tr class={role} class:ruled={role === 'result' || step.rows[r - 1]?.role === 'second'}>
          <td class="sign">{role === 'second' || (added && cells.some(Boolean)) ? '+' : ''}</td>
          {#each columns as i (i)}
            <td class="cell" class:at={i === step.at} class:spare={i < (step.spare ?? 0)}>
              {cells[i] || '\u00a0'}
              {#if hasGlosses && glosses}<small>{glosses[i] ?? '\u00a0'}</small>{/if}
            </td>
            {#if i === step.point}<td>
                {exponent === undefined ? '' : preferences.speaker.numeral('.')}
              </td>{/if}
          {/each}
          {#if hasExponents}
            <td class="power">
              {#if exponent !== undefined}<Power base={2} {exponent} />{/if}
            </td>
          {/if}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .room {
    container-type: inline-size;
    display: grid;
    min-height: 8rem;
    place-items: center;
  }
  table {
    border-collapse: collapse;
    font: min(1.6rem, 100cqw / var(--ems)) / 1.35 var(--mono);
  }
  td {
    padding: 0;
    text-align: center;
    vertical-align: baseline;
    white-space: nowrap;
  }
  .sign {
    min-width: 1em;
  }
  .cell {
    min-width: var(--cell);
  }
  .power {
    min-width: 3.2em;
    padding-left: 0.2em;
    text-align: left;
  }
  small {
    display: block;
    color: var(--muted);
    font-size: max(0.55em, 0.7rem);
    line-height: 1.1;
  }
  .ruled {
    border-top: 2px solid var(--ink);
  }
  .ruled td {
    padding-top: 0.2em;
  }
  .at {
    background: var(--band);
    font-weight: 700;
  }
  .spare {
    background: var(--grid);
  }
  .first {
    color: var(--first);
  }
  .second {
    color: var(--second);
  }
  .carry {
    color: var(--carry);
  }
  .result {
    color: var(--result);
  }
  .scratch {
    color: var(--muted);
  }
</style>
