<!-- Text that may have its middle left out. It is then selected as one piece, and copied whole. -->
<script lang="ts">
  import { brief } from '../language/numerals.ts';

  let { plain, write }: { plain: string; write: (plain: string) => string } = $props();

  const MOST = 45;
  const isLong = $derived(plain.length > MOST);

  function copyWhole(event: ClipboardEvent): void {
    if (!isLong) return;
    event.clipboardData?.setData('text/plain', plain);
    event.preventDefault();
  }
</script>

<span class:whole={isLong} oncopy={copyWhole}>{write(brief(plain, MOST))}</span>

<style>
  span {
    font-family: var(--mono);
    font-variant-ligatures: none;
    overflow-wrap: anywhere;
  }
  .whole {
    word-break: break-all;
    user-select: all;
  }
</style>
