<!-- Drawn, because the fonts on old machines lack these shapes or turn them into emoji. -->
<script lang="ts">
  const PATHS = {
    start: 'M3 3v10M13 8H6m3-3.5L5.5 8 9 11.5',
    end: 'M13 3v10M3 8h7M7 4.5 10.5 8 7 11.5',
    back: 'M13 8H3m4-4L3 8l4 4',
    next: 'M3 8h10M9 4l4 4-4 4',
    down: 'M4.5 6.5 8 10l3.5-3.5',
    into: 'M8 2v8M4.5 6.5 8 10l3.5-3.5M4 13.5h8',
    over: 'M2 10a6 6 0 0 1 11.5-1M14 5v4.5H9.5M6 13.5h4',
    out: 'M8 10.5v-8M4.5 6 8 2.5 11.5 6M4 13.5h8',
    pin: 'M5 2h6M6 2v4L4 9.5h8L10 6V2M8 9.5V14',
    enter: 'M13 3v6H3m3.5-3.5L3 9l3.5 3.5',
  };

  let { name }: { name: keyof typeof PATHS } = $props();
</script>

<svg viewBox="0 0 16 16" aria-hidden="true"><path d={PATHS[name]} /></svg>

<style>
  svg {
    flex: none;
    width: 1.05em;
    height: 1.05em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.6;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>
