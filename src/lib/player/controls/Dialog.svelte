<!-- A modal sheet, open for as long as it is on the page. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Speaker } from '../../language/speaker.ts';

  let {
    speaker,
    title,
    onclose,
    children,
  }: { speaker: Speaker; title: string; onclose: () => void; children: Snippet } = $props();
  let dialog: HTMLDialogElement;

  $effect(() => dialog.showModal());
</script>

<dialog
  bind:this={dialog}
  class="card"
  aria-label={title}
  {onclose}
  onpointerdown={({ target }) => target === dialog && dialog.close()}
>
  <div class="sheet">
    <div class="head">
      <h2>{title}</h2>
      <button class="button small" onclick={() => dialog.close()}>{speaker.text('player.close')}</button>
    </div>
    {@render children()}
  </div>
</dialog>

<style>
  dialog {
    max-width: min(var(--dialog-width, 34rem), 100vw - 1rem);
    padding: 0;
    color: inherit;
  }
  dialog::backdrop {
    background: #0007;
  }
  .sheet {
    padding: 1rem 1.2rem;
  }
  .head {
    display: flex;
    gap: 1rem;
    align-items: center;
    justify-content: space-between;
    margin-bottom: 0.75rem;
  }
  h2 {
    margin: 0;
    font: 650 1.25rem var(--serif);
  }
</style>
