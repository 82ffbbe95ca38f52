<script lang="ts">
  import { preferences } from '../../site/preferences.svelte.ts';
  import Table from '../parts/Table.svelte';
  import type { Encoded } from './study.ts';

  let { encoded }: { encoded: Encoded['encoded'] } = $props();

  /** A double's exponent follows its sign bit. */
  const EXPONENT = { from: 1, end: 12 };
  const { speaker } = $derived(preferences);
  const hex = (code: number): string => code.toString(16).toUpperCase().padStart(2, '0');
</script>

<Table
  title={speaker.text('lab.encodings.bytes')}
  file="encodings"
  columns={(['encoding', 'size', 'contents'] as const).map((name) => speaker.text(`lab.encodings.${name}`))}
  rows={encoded.map(({ encoding, bytes }) => [
    speaker.text(`lab.encodings.${encoding}`),
    bytes.length,
    bytes.map(({ code }) => hex(code)).join(' '),
  ])}
  long={2}
>
  {#each encoded as { encoding, bytes } (encoding)}
    <tr data-encoding={encoding}>
      <th scope="row">
        <b>{speaker.text(`lab.encodings.${encoding}`)}</b>
        <p class="aside">{speaker.text(`lab.encodings.${encoding}.about`)}</p>
      </th>
      <td>{bytes.length}</td>
      <td class="long">
        <ol>
          {#each bytes as { code, gloss }, i (i)}
            <li>
              <b data-byte>{hex(code)}</b>
              <small>
                {#each code.toString(2).padStart(8, '0') as bit, j (j)}
                  {@const at = 8 * i + j}
                  <span class:exponent={encoding === 'floating' && at >= EXPONENT.from && at < EXPONENT.end}>
                    {bit}
                  </span>
                {/each}
              </small>
              {#if gloss}<i>{gloss}</i>{/if}
            </li>
          {/each}
        </ol>
      </td>
    </tr>
  {/each}
</Table>

<style>
  @media (min-width: 760px) {
    th {
      width: 19rem;
    }
  }
  th b {
    font-weight: 600;
  }
  p {
    font-size: 0.8125rem;
  }
  ol {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem;
    margin: 0.2rem 0;
    padding: 0;
    font-family: var(--mono);
    list-style: none;
  }
  li {
    display: grid;
    padding: 0.15rem 0.3rem;
    border: 1px solid var(--edge);
    border-radius: 0.3rem;
    line-height: 1.25;
    text-align: center;
  }
  li b {
    font-size: 1.05rem;
  }
  small {
    color: var(--muted);
    font-size: 0.75rem;
  }
  small span:nth-child(4) {
    margin-right: 0.25em;
  }
  i {
    color: var(--first);
    font-style: normal;
  }
  .exponent {
    color: var(--carry);
    text-decoration: underline;
  }
</style>
