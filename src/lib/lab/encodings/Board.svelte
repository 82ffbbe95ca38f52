<!-- One step of an addition, in columns. It keeps the room that the widest step needs. -->
<script lang="ts">
  import { preferences } from '../../site/preferences.svelte.ts';
  import Power from '../parts/Power.svelte';
  import type { SumStep } from './board.ts';

  let { steps, step }: { steps: SumStep[]; step: SumStep } = $props();

  const all = $derived(steps.flatMap(({ rows }) => rows));
  const count = $derived(Math.max(...all.map(({ cells }) => cells.map(Boolean).lastIndexOf(true) + 1)));
  const letters = $derived(
    Math.max(...all.flatMap(({ cells }) => cells.map((cell) => parts(cell)[0].length))),
  );
  const hasGlosses = $derived(all.some(({ glosses }) => glosses));
  const hasExponents = $derived(step.spare !== undefined);
  const columns = $derived(Array.from({ length: count }, (_, i) => count - 1 - i));
  const cellWidth = $derived(0.6 * letters + (count > 16 ? 0.1 : 0.6));

  function parts(cell = ''): string[] {
    return cell.split(/(?=\.)/);
  }
</script>

<div class="room">
  <table data-board style:--cell="{cellWidth}em" style:--ems={count * cellWidth + (hasExponents ? 4.5 : 1.5)}>
    <tbody>
      {#each step.rows as { role, cells, glosses, exponent }, r (r)}
        <tr class={role} class:ruled={role === 'result' || step.rows[r - 1]?.role === 'second'}>
          <td class="sign">{role === 'second' ? '+' : ''}</td>
          {#each columns as i (i)}
            {@const [text, point] = parts(cells[i])}
            <td class="cell" class:at={i === step.at} class:spare={i < (step.spare ?? 0)}>
              {text || '\u00a0'}{#if point}<span class="point">
                  {preferences.speaker.numeral(point)}
                </span>{/if}
              {#if hasGlosses && glosses}<small>{glosses[i] ?? '\u00a0'}</small>{/if}
            </td>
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
    min-height: 12rem;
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
    position: relative;
    min-width: var(--cell);
  }
  .power {
    min-width: 3.2em;
    padding-left: 0.2em;
    text-align: left;
  }
  .point {
    position: absolute;
    right: -0.3em;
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
