<script lang="ts">
  import type { Snippet } from 'svelte';
  import { getLead } from './lead.ts';

  let { name, title, corner, children }: { name: string; title: string; corner: Snippet; children: Snippet } =
    $props();

  const lead = getLead();
</script>

<div
  class="panel card"
  data-view={name}
  data-lead={lead?.() === name ? '' : undefined}
  role="group"
  aria-label={title}
>
  <div class="head">
    <b>{title}</b>
    {@render corner()}
  </div>
  {@render children()}
</div>

<style>
  .panel {
    display: flex;
    flex: 1 1 0;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    overflow: hidden;
  }
  .head {
    display: flex;
    flex: none;
    gap: 0.5rem;
    align-items: center;
    justify-content: space-between;
    height: var(--head-height, 2rem);
    padding: 0.2rem 0.85rem 0;
    font-size: 0.8125rem;
  }
  b {
    font-weight: 600;
    white-space: nowrap;
  }
</style>
