<!-- Room to work. It is drawn in lines, because browsers leave backgrounds out of print. -->
<script lang="ts">
  let { columns, rows }: { columns: number; rows: number } = $props();

  const lines = (count: number, line: (at: number) => string): string =>
    Array.from({ length: count + 1 }, (_, at) => line(at)).join('');
</script>

<svg viewBox="0 0 {columns} {rows}" style:--columns={columns} aria-hidden="true">
  <path d={lines(columns, (x) => `M${x} 0v${rows}`) + lines(rows, (y) => `M0 ${y}h${columns}`)} />
</svg>

<style>
  svg {
    display: block;
    width: calc(var(--columns) * var(--square));
    max-width: 100%;
    overflow: visible;
  }
  path {
    stroke: var(--line);
    stroke-width: 0.035;
  }
</style>
