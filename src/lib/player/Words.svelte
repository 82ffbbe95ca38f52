<!-- A sentence whose numbers wear the colours of the cells they came from. -->
<script lang="ts">
  import type { Sentence } from '../language/speaker.ts';

  let { sentence }: { sentence: Sentence } = $props();
</script>

{#each sentence as { text, role }, at (at)}{#if role}<b class={role}>{text}</b>{:else}{text}{/if}{/each}

<style>
  b {
    padding: 0 0.26em;
    border-radius: 0.24em;
    font-weight: 650;
    overflow-wrap: anywhere;
    -webkit-box-decoration-break: clone;
    box-decoration-break: clone;
  }
  .first {
    background: var(--first-tint);
    color: var(--first);
  }
  .second {
    background: var(--second-tint);
    color: var(--second);
  }
  .carry {
    background: var(--carry-tint);
    color: var(--carry);
  }
  .result {
    background: var(--result-tint);
    color: var(--result);
  }
</style>
