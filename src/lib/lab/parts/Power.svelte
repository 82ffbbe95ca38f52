<script lang="ts">
  let { base, exponent }: { base: number; exponent: number } = $props();
</script>

<span>×&thinsp;{base}<sup>{String(exponent).replace('-', '−')}</sup></span>

<style>
  span {
    font-family: var(--sans);
    white-space: nowrap;
  }
  sup {
    line-height: 0;
  }
</style>
