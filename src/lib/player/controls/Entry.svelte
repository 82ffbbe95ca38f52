<!-- The input box. It is no form, because a sandboxed frame never fires `submit`. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Player } from '../player.svelte.ts';
  import Icon from './Icon.svelte';

  let { player, tools, onaccepted }: { player: Player; tools?: Snippet; onaccepted: () => void } = $props();
  let input: HTMLInputElement;
  let isSubmitted = $state(false);

  const { speaker } = $derived(player);

  function submit(): void {
    // A link's range of steps means nothing in another calculation.
    if (player.text !== player.link.q) player.setDisplay({ from: undefined, to: undefined });
    player.calculate();
    isSubmitted = true;
  }

  // Good input hands the keys to the player. Bad input keeps them, with the cursor at the fault.
  $effect(() => {
    if (!isSubmitted || player.waiting) return;
    isSubmitted = false;
    const position = player.refusal?.position;
    if (!player.refusal) return onaccepted();
    input.focus({ preventScroll: true });
    if (position !== undefined && player.problemText === player.text)
      input.setSelectionRange(position, position);
  });
</script>

<div class="entry">
  <div class="box">
    <input
      bind:this={input}
      bind:value={player.text}
      class="field"
      aria-label={speaker.text('entry.label')}
      aria-invalid={Boolean(player.refusal)}
      placeholder={speaker.text('entry.placeholder')}
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      enterkeyhint="go"
      onkeydown={(event) => event.key === 'Enter' && !event.isComposing && submit()}
    />
    <button
      class="button plain"
      aria-label={speaker.text('entry.go')}
      title={speaker.text('entry.go')}
      onclick={submit}
    >
      <Icon name="enter" />
    </button>
  </div>
  {@render tools?.()}
</div>

<style>
  .entry {
    display: flex;
    flex-wrap: wrap;
    gap: 0.45rem 0.55rem;
    align-items: center;
  }
  .box {
    position: relative;
    flex: 1 1 19rem;
  }
  input {
    width: 100%;
    height: 2.75rem;
    padding: 0 2.8rem 0 1rem;
    font: 1.3rem var(--mono);
    font-variant-ligatures: none;
  }
  input[aria-invalid='true'] {
    border-color: var(--error);
  }
  .box button {
    position: absolute;
    top: 0.125rem;
    right: 0.125rem;
    color: var(--muted);
  }
  @container player (min-width: 640px) and (max-width: 979.98px) {
    .box {
      flex: 3 1 8rem;
    }
    .entry > :global(.menu:last-of-type) {
      flex: 1 1 6rem;
    }
  }
  @container player (max-width: 639.98px) {
    .entry {
      gap: 0.25rem 0.2rem;
    }
    .box {
      flex: 9 1 8rem;
    }
    /* With two menus, the second starts a new row. */
    .entry:has(:global(.menu + .menu)) .box {
      flex-basis: calc(100% - 7rem);
    }
    input {
      height: 2.25rem;
      min-height: 0;
      padding-left: 0.7rem;
      font-size: 1.05rem;
    }
    .box button {
      min-height: 2rem;
    }
    /* The settings' long label gives way to the other tools. */
    .entry > :global(.menu:last-of-type) {
      flex: 1 1 5rem;
    }
    .entry > :global(.button),
    .entry > :global(.menu > .button) {
      gap: 0.1em;
      min-height: 1.9rem;
      padding: 0 0.35rem;
      font-size: 0.75rem;
    }
  }
</style>
