<script lang="ts">
  import { preferences } from '../../site/preferences.svelte.ts';
  import { drawChart, HEIGHT, labelRoom, styleOf, type Chart } from './chart.ts';

  let { chart }: { chart: Chart } = $props();
  let width = $state(0);

  const { speaker } = $derived(preferences);
  const description = $derived(
    [
      speaker.text('lab.plot', { y: chart.title, x: chart.x.label }),
      ...chart.lines.map(({ label, note }) => (note ? `${label}: ${note}.` : `${label}.`)),
    ].join(' '),
  );
</script>

<figure class="card">
  <figcaption>{chart.title}</figcaption>
  <div bind:clientWidth={width}>
    <svg
      class="plot"
      role="img"
      aria-label={description}
      height={HEIGHT}
      {@attach (node: SVGSVGElement) => (width ? drawChart(node, chart, width, speaker) : undefined)}
    ></svg>
  </div>
  {#if !labelRoom(chart, width)}
    <ul>
      {#each chart.lines as { label, note, level, points }, i (i)}
        {@const { colour, dashes, marker } = styleOf(i)}
        <li hidden={points.length === 0}>
          <svg viewBox="-18 -6 36 12" width="36" height="12" style:color={colour} aria-hidden="true">
            <path class="line" d="M-18 0H18" stroke-dasharray={dashes} />
            {#if !level}<path class="marker" d={marker} />{/if}
          </svg>
          {label} <span>{note}</span>
        </li>
      {/each}
    </ul>
  {/if}
</figure>

<style>
  figure {
    min-width: 0;
    margin: 0;
    padding: 0.6rem 0.8rem;
  }
  figcaption {
    font-weight: 600;
  }
  .plot {
    display: block;
    width: 100%;
    overflow: visible;
  }
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0.1rem 1rem;
    margin: 0.4rem 0 0;
    padding: 0;
    list-style: none;
  }
  span {
    color: var(--muted);
  }
  figure :global {
    text {
      fill: var(--muted);
      font: 12px var(--sans);
    }
    .tick line {
      stroke: var(--grid);
    }
    .domain {
      stroke: none;
    }
    .line,
    .leader {
      fill: none;
      stroke: currentColor;
      stroke-width: 1.8;
    }
    .leader {
      stroke-width: 0.5;
    }
    .marker,
    .label {
      fill: currentColor;
      font-weight: 600;
    }
  }
</style>
