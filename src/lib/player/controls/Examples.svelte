<script lang="ts">
  import { EXAMPLES, type Example } from '../examples.ts';
  import type { Player } from '../player.svelte.ts';
  import Menu from './Menu.svelte';

  let { player }: { player: Player } = $props();

  const { speaker } = $derived(player);

  function choose({ q, options }: Example): void {
    const display = { ...player.display, from: undefined, to: undefined, autoplay: undefined };
    player.show({ q, options: { ...options, lang: player.options.lang }, display });
  }
</script>

<Menu label={speaker.text('examples.title')}>
  {#snippet children(close)}
    <div class="groups">
      {#each EXAMPLES as { title, examples } (title)}
        <div role="group" aria-label={speaker.text(title)}>
          <b>{speaker.text(title)}</b>
          {#each examples as example (example.about)}
            <button
              onclick={() => {
                choose(example);
                close();
              }}
            >
              {speaker.text(example.about)}
              <code>{example.q}</code>
            </button>
          {/each}
        </div>
      {/each}
    </div>
  {/snippet}
</Menu>

<style>
  .groups {
    display: flex;
    flex-wrap: wrap;
    gap: 0.75rem;
  }
  .groups > div {
    flex: 1 1 auto;
  }
  b,
  button,
  code {
    display: block;
  }
  b,
  button {
    padding: 0.3rem 0.5rem;
  }
  button {
    width: 100%;
    border: 0;
    border-radius: 0.4rem;
    background: none;
    text-align: left;
    cursor: pointer;
  }
  button:hover {
    background: var(--band);
  }
  code {
    color: var(--muted);
    font: 0.75rem var(--mono);
  }
</style>
