<!-- What went into a program or came out of it, always as text. `against` marks where it first differs from another. -->
<script lang="ts">
  import { say } from './words.svelte.ts';

  let {
    label,
    text,
    against,
    role,
  }: { label: string; text: string; against?: string; role?: 'first' | 'second' | 'result' } = $props();

  const SHOWN = 4000;
  const whole = $derived(text.trimEnd());
  const parting = $derived.by(() => {
    let at = 0;
    while (at < whole.length && whole[at] === against?.[at]) at++;
    return against === undefined ? -1 : at;
  });
  // A difference far into a long number is brought into sight.
  const from = $derived(parting > 200 && parting < whole.length ? parting - 60 : 0);
  const shown = $derived(whole.slice(from, from + SHOWN));
  const at = $derived(parting - from);
</script>

<div style:--colour="var(--{role ?? 'ink'})" style:--tint="var(--{role ? `${role}-tint` : 'page'})">
  <span>{label}</span>
  {#if whole}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (a long text scrolls) -->
    <pre tabindex={shown.length > 100 || shown.split('\n').length > 6 ? 0 : undefined} translate="no">{from >
      0
        ? '…'
        : ''}{#if shown[at]?.trim()}{shown.slice(0, at)}<mark>{shown[at]}</mark>{shown.slice(
          at + 1,
        )}{:else}{shown}{/if}</pre>
    {#if whole.length > from + SHOWN}<span>
        {say('page.more', { count: whole.length - from - SHOWN })}
      </span>{/if}
  {:else}
    <p>{say('page.nothing')}</p>
  {/if}
</div>

<style>
  span {
    color: var(--muted);
  }
  pre,
  p {
    margin: 0.1rem 0 0;
    padding: 0.3rem 0.6rem;
    border-radius: 0.4rem;
    background: var(--tint);
    color: var(--colour);
  }
  p {
    font-style: italic;
  }
  pre {
    max-height: 10rem;
    overflow: auto;
    font: 600 1.05rem/1.4 var(--mono);
    font-variant-ligatures: none;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  mark {
    border-radius: 0.15em;
    background: var(--error);
    color: var(--panel);
    text-decoration: underline;
  }
</style>
