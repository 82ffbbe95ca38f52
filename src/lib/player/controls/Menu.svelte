<!-- A button that opens a small panel under it. Escape, or a click or Tab elsewhere, closes it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from './Icon.svelte';

  interface Props {
    label: string;
    /** Said before the label, by a screen reader. */
    purpose?: string;
    plain?: boolean;
    children: Snippet<[close: () => void]>;
  }

  let { label, purpose, plain = false, children }: Props = $props();
  let isOpen = $state(false);
  let root: HTMLElement;
  let button: HTMLElement;

  const EDGE = 8;

  function close(): void {
    isOpen = false;
    button.focus({ preventScroll: true });
  }

  function closeIfOutside({ target }: Event): void {
    if (isOpen && !root.contains(target as Node)) isOpen = false;
  }

  function keepOnScreen(panel: HTMLElement): void {
    const { left, top } = panel.getBoundingClientRect();
    if (left < EDGE) panel.style.right = `${left - EDGE}px`;
    panel.style.maxHeight = `${Math.max(innerHeight - top - EDGE, 160)}px`;
  }
</script>

<svelte:window
  onpointerdown={closeIfOutside}
  onfocusin={closeIfOutside}
  onkeydown={({ key }) => isOpen && key === 'Escape' && close()}
/>

<div class="menu" bind:this={root}>
  <button
    bind:this={button}
    class="button"
    class:plain
    aria-expanded={isOpen}
    onclick={() => (isOpen = !isOpen)}
  >
    {#if purpose}<span class="visually-hidden">{purpose}:</span>{/if}
    <span class="label">{label}</span>
    <Icon name="down" />
  </button>
  {#if isOpen}
    <div class="panel card" data-menu use:keepOnScreen>{@render children(close)}</div>
  {/if}
</div>

<style>
  .menu {
    position: relative;
    min-width: 0;
  }
  .button {
    width: 100%;
  }
  .label {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .panel {
    position: absolute;
    z-index: 5;
    top: calc(100% + 0.3rem);
    right: 0;
    width: max-content;
    max-width: calc(100vw - 1rem);
    padding: 0.75rem;
    overflow-y: auto;
    box-shadow: 0 8px 28px #0003;
  }
</style>
