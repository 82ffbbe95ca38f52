<!-- A table that can be saved. `children` draws the rows, where they are more than their text. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { download } from '../../site/download.ts';
  import { preferences } from '../../site/preferences.svelte.ts';
  import { toCsv, type Cell } from '../csv.ts';
  import { figure } from '../figures.ts';

  interface Props {
    title: string;
    file: string;
    columns: string[];
    rows: Cell[][];
    /** A column that only the file has, with the title in every row. */
    titled?: string;
    /** The column whose cells have the class `long`. */
    long?: number;
    children?: Snippet;
  }

  let { title, file, columns, rows, titled, long, children }: Props = $props();

  const { speaker } = $derived(preferences);

  function save(): void {
    const all = [columns, ...rows].map((row, i) => (titled ? [i ? title : titled, ...row] : row));
    download(`longhand-${file}.csv`, toCsv(all), 'text/csv;charset=utf-8');
  }
</script>

<section class="card">
  <header>
    <h2>{title}</h2>
    <button class="button small" onclick={save}>{speaker.text('lab.csv')}</button>
  </header>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <div class:plain={!children} role="group" aria-label={title} tabindex={children ? undefined : 0}>
    <table class:stacks={children}>
      <thead>
        <tr>
          {#each columns as column, i (i)}
            <th
              scope="col"
              class:long={i === long}
              class:number={!children && typeof rows[0]?.[i] !== 'string'}
            >
              {column}
            </th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#if children}{@render children()}{:else}
          {#each rows as row, i (i)}
            <tr>
              {#each row as cell, j (j)}
                <td class:number={typeof cell === 'number'}>
                  {typeof cell === 'number' ? figure(speaker, cell) : cell}
                </td>
              {/each}
            </tr>
          {/each}
        {/if}
      </tbody>
    </table>
  </div>
</section>

<style>
  section {
    min-width: 0;
    padding: 0.6rem 0.8rem;
  }
  header {
    display: flex;
    gap: 1rem;
    align-items: start;
    justify-content: space-between;
  }
  h2 {
    margin: 0.15rem 0;
    font-size: 1em;
    overflow-wrap: anywhere;
  }
  .plain {
    max-height: 24rem;
    overflow: auto;
    white-space: nowrap;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }
  thead th {
    background: var(--panel);
    color: var(--muted);
  }
  .plain th {
    position: sticky;
    top: 0;
  }
  table :global {
    th,
    td {
      padding: 0.15rem 0.4rem;
      font-weight: 400;
      text-align: left;
      vertical-align: baseline;
    }
    tbody tr {
      border-top: 1px solid var(--line);
    }
  }
  table .number {
    text-align: right;
  }
  /* On a phone, a row's long cell takes a line of its own. */
  @media (max-width: 759px) {
    .stacks :global {
      tr {
        display: flex;
        flex-wrap: wrap;
        padding: 0.2rem 0;
      }
      th,
      td {
        flex: 1;
        min-width: 0;
        padding: 0 0.2rem;
      }
      tr > :first-child {
        flex: 1.5;
      }
      tr > :last-child {
        flex: 1.4;
      }
      tr > :last-child:not(.long),
      tr > :nth-last-child(2):has(+ .long) {
        text-align: right;
      }
      thead {
        font-size: 0.75rem;
      }
      tr > .long.long {
        flex: 0 0 100%;
        order: 1;
      }
    }
  }
</style>
