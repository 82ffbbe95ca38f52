<!-- Breadcrumbs through the calls that a step lies in, and the ways into, over and out of them. -->
<script lang="ts">
  import { DEFAULT_BASE } from '../../common/options.ts';
  import { columnOf } from '../../language/narration/index.ts';
  import { titleSentence } from '../../language/notation.ts';
  import { textOf } from '../../language/speaker.ts';
  import type { Moment } from '../../trace/moment.ts';
  import { canOpen, titledCalls } from '../calls.ts';
  import { moveBy } from '../playback.ts';
  import type { Player } from '../player.svelte.ts';
  import Icon from './Icon.svelte';

  let { player }: { player: Player } = $props();

  const LONGEST_OPERAND = 13;
  /** The routines whose steps can be opened. */
  const OPENING = ['operate', 'typed-number'] as const;
  const { moment, speaker, opened } = $derived(player);
  // The row stays for the whole run, so that the panels never move.
  const isNested = $derived(
    Boolean(opened) ||
      (player.timeline?.titledCalls ?? 0) > 1 ||
      moment?.options.detail === 'operations' ||
      moment?.options.layout === 'list' ||
      OPENING.some((routine) => player.timeline?.routines.has(routine)),
  );

  function crumbsOf(within: Moment | undefined, isOuter: boolean): { text: string; go: () => void }[] {
    return (within ? titledCalls(within) : []).map(({ setting, first }) => ({
      text: textOf(
        titleSentence(speaker, setting.title!, within!.options.base ?? DEFAULT_BASE, LONGEST_OPERAND),
      ),
      go: () => (isOuter ? player.close() : player.go(first)),
    }));
  }

  // An opened operation is a call in both timelines, and is named once.
  const crumbs = $derived(
    [...crumbsOf(opened?.moment, true), ...crumbsOf(moment, false)].filter(
      ({ text }, at, all) => text !== all[at + 1]?.text,
    ),
  );
  const column = $derived(moment && columnOf(moment, speaker)?.toLocaleLowerCase(speaker.lang));
  const able = $derived({
    into: moment && (canOpen(moment) || !player.atEnd),
    over: !player.atEnd,
    out: Boolean(opened) || crumbs.length > 0,
  });
</script>

{#if isNested}
  <div class="calls" class:predicting={player.quiz}>
    <ol aria-label={speaker.text('calls.title')}>
      {#each crumbs as { text, go }, at (at)}
        <li><button onclick={go}>{text}</button></li>
      {:else}
        <li>{speaker.text('calls.whole')}</li>
      {/each}
      {#if column}<li>{column}</li>{/if}
    </ol>
    {#each ['into', 'over', 'out'] as const as move (move)}
      <button
        class="button small"
        class:inviting={move === 'into' && !opened && moment && canOpen(moment)}
        aria-disabled={!able[move]}
        onclick={() => able[move] && moveBy(player, move)}
      >
        <span class="icon"><Icon name={move} /></span>
        <span class="label">{speaker.text(`calls.${move}`)}</span>
      </button>
    {/each}
  </div>
{/if}

<style>
  .calls {
    display: flex;
    gap: 0.2rem 0.35rem;
    align-items: center;
    margin-bottom: -0.35rem;
  }
  ol {
    display: flex;
    flex: 1;
    align-items: center;
    min-width: 0;
    height: 1.6rem;
    margin: 0;
    padding: 0;
    color: var(--muted);
    white-space: nowrap;
  }
  li {
    display: flex;
    align-items: center;
    min-width: 0;
  }
  li + li::before {
    content: '›';
    padding: 0 0.5em;
  }
  li button {
    min-width: 1.5rem;
    min-height: 1.5rem;
    padding: 0;
    overflow: hidden;
    border: 0;
    background: none;
    color: var(--ink);
    text-overflow: ellipsis;
    cursor: pointer;
  }
  li button:hover {
    text-decoration: underline;
  }
  .inviting {
    border-color: var(--carry);
    color: var(--carry);
  }
  .icon {
    display: none;
  }
  @container player (max-width: 639.98px) {
    .calls {
      margin-bottom: -0.15rem;
      font-size: 0.8125rem;
    }
    /* The question needs the room, and no move can pass it. */
    .predicting {
      display: none;
    }
    .icon {
      display: flex;
    }
    .label {
      font-size: 0;
    }
    .button {
      gap: 0;
    }
  }
</style>
