<script lang="ts">
  import '../../views/marks.css';
  import { render } from '../../views/render.ts';
  import type { Drawing } from './drawing.ts';

  let { drawing, label }: { drawing: Drawing; label: string } = $props();
  let svg: SVGSVGElement;

  $effect(() => render(svg, drawing.marks, 0));
</script>

<svg
  bind:this={svg}
  class="picture"
  viewBox={drawing.viewBox}
  style:--columns={drawing.columns}
  role="img"
  aria-label={label}
></svg>

<style>
  svg {
    width: calc(var(--columns) * var(--square));
    max-width: 100%;
  }
  /* Drawings are scaled by different amounts, and their lines should all be alike. */
  svg.picture :global(path) {
    stroke-width: 1.1px;
    vector-effect: non-scaling-stroke;
  }
  /* In one ink, a heavy stroke would hide the digit that it crosses out. */
  svg.picture :global(path.stroke.carry) {
    stroke-width: 0.6px;
  }
</style>
