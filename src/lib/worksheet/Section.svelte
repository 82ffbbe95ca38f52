<!-- The exercises of one operation: with room to work, or worked. -->
<script lang="ts">
  import type { Speaker } from '../language/speaker.ts';
  import type { Solution } from './solution.ts';
  import Squares from './Squares.svelte';
  import WorkedDrawing from '../sharing/working/Drawing.svelte';

  interface Props {
    speaker: Speaker;
    instruction: string;
    solutions: Solution[];
    /** The number of the first exercise. */
    start: number;
    worked: boolean;
  }

  let { speaker, instruction, solutions, start, worked }: Props = $props();

  /** The squares across A4 and Letter alike, and those between two exercises. */
  const [PAGE, GAP] = [29, 1];
  /** A square is as wide as about this many characters of a question. */
  const CHARACTERS = 2.7;

  // All get the room of the largest, which gives no answer away.
  const most = (measure: (solution: Solution) => number): number => Math.max(...solutions.map(measure));
  const rows = $derived(Math.max(Math.ceil(most(({ working }) => working.rows)) + 1, 6));
  const across = $derived.by(() => {
    const needed = most(({ working, question, answer, asides, reason }) =>
      Math.max(
        working.columns + (worked && asides.length > 0 ? asides[0].columns + 1.5 : 0),
        (question.length + answer.length + 3) / CHARACTERS,
        worked && reason ? 9 : 0,
      ),
    );
    return Math.min(Math.max(Math.floor((PAGE + GAP) / (needed + GAP)), 1), 3);
  });
  const columns = $derived((PAGE + GAP) / across - GAP);
</script>

<h3>{instruction}</h3>
<ol {start} style:--width={columns}>
  {#each solutions as { question, answer, working, asides, reason }, at (at)}
    <li>
      <p class="question">
        <span class="number">{speaker.text('worksheet.number', { number: start + at })}</span>
        {question}
        {#if worked}<b>{answer}</b>{/if}
      </p>
      {#if worked}
        <div class="workings">
          <WorkedDrawing
            drawing={working}
            label={speaker.text('worksheet.working', { number: start + at })}
          />
          {#if asides.length > 0}
            <div class="asides">
              <p class="remark">{speaker.text('worksheet.rows')}</p>
              {#each asides as drawing, row (row)}<WorkedDrawing
                  {drawing}
                  label={speaker.text('worksheet.row')}
                />{/each}
            </div>
          {/if}
        </div>
        {#if reason}<p class="remark">{reason}</p>{/if}
      {:else}
        <Squares {columns} {rows} />
      {/if}
    </li>
  {/each}
</ol>

<style>
  h3 {
    margin: 3mm 0 2mm;
    font: 650 12pt var(--serif);
    break-after: avoid;
  }
  ol {
    display: grid;
    grid-template-columns: repeat(auto-fill, min(var(--width) * var(--square), 100%));
    column-gap: calc(var(--square) - 1px);
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    padding-bottom: 4mm;
    break-inside: avoid;
  }
  p {
    margin: 0;
  }
  .question {
    margin-bottom: 1mm;
    font: 12pt/1.4 var(--serif);
    font-variant-numeric: lining-nums;
  }
  .number {
    margin-right: 0.4em;
    font: 600 9pt var(--sans);
  }
  .workings {
    display: flex;
    flex-wrap: wrap;
    gap: 2mm 4mm;
    align-items: start;
  }
  .asides {
    --square: 4.6mm;
    display: grid;
    gap: 1mm;
    justify-items: start;
    padding-left: 3mm;
    border-left: 1px solid var(--line);
  }
  .remark {
    font-size: 9pt;
  }
</style>
