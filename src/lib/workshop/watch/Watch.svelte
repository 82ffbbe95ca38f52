<!-- A learner's program in the site's own player. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Choice } from '../../common/options.ts';
  import Narration from '../../player/Narration.svelte';
  import { setLead } from '../../player/panels/lead.ts';
  import Picture from '../../player/panels/Picture.svelte';
  import PlayerView from '../../player/Player.svelte';
  import { Player } from '../../player/player.svelte.ts';
  import type { Language, Program } from '../program.ts';
  import { workshopSpeaker } from '../words/index.ts';
  import Code from './Code.svelte';
  import { colouredLines } from './colour.ts';
  import { paintArrays } from './draw/arrays.ts';
  import { paintLists } from './draw/lists.ts';
  import { listsAt } from './lists.ts';
  import { Narrator, nothingIn } from './sentence.ts';
  import { programSource } from './source.ts';
  import { roomOf, viewOf } from './step.ts';

  interface Props {
    program: Program;
    /** The text that `program` was built from. */
    source: string;
    language: Language;
    input: string;
    /** The right output, if it is known. */
    wanted?: string;
    lang: Choice<'lang'>;
    /** Hears the line that is lit, from 1. */
    online?: (line: number) => void;
  }

  let { program, source, language, input, wanted, lang, online }: Props = $props();

  const player = new Player();
  const { moment } = $derived(player);
  const speaker = $derived(workshopSpeaker(player.speaker));
  const lines = $derived(colouredLines(source, language));
  const nothing = $derived(nothingIn(source, language));
  const step = $derived(moment && viewOf(moment).step);
  const room = $derived(moment && roomOf(moment));
  const lists = $derived(moment && listsAt(moment));
  const narrator = $derived(moment && lists && new Narrator(moment, lists, speaker, language, nothing));
  // Where there is room for one picture only.
  const lead = $derived(
    lists?.lists.length && !step?.reads.length && !step?.writes.length
      ? 'list'
      : room?.rows
        ? 'array'
        : 'list',
  );
  const line = $derived(step?.line);
  const blamed = $derived(step?.end?.blame);
  const lastStep = $derived(moment && viewOf(moment.at(player.last) ?? moment).step);
  const isEndless = $derived(lastStep?.end?.crash?.kind === 'loop');

  setLead(() => lead);
  $effect.pre(() => void (player.pageLang = lang));
  $effect.pre(() => {
    player.stepSource = programSource(program, { source, language, input, wanted });
    untrack(() => {
      player.moment = undefined;
      player.show({ options: {}, display: { editable: false, speed: player.display.speed } });
    });
  });
  $effect(() => void (line && untrack(() => online)?.(line)));

  function goBack({ currentTarget }: { currentTarget: HTMLElement }): void {
    // The button is about to go, and the keys must still work.
    currentTarget.closest<HTMLElement>('[tabindex="-1"]')?.focus({ preventScroll: true });
    player.go(blamed!.step!);
  }
</script>

<PlayerView {player} fills>
  <Narration {player} own={narrator?.sentence() ?? []}>
    {#if blamed?.step !== undefined}
      <button class="button small" data-action="blame" onclick={goBack}>
        {speaker.text(blamed.index === undefined ? 'watch.to-printing' : 'watch.to-writing')}
      </button>
    {/if}
  </Narration>
  <div class="panels" style:--rows={room?.rows}>
    {#if moment && room && lists && narrator}
      {#if room.rows > 0 || room.nodes > 0}
        <div class="memory">
          {#if room.rows > 0}
            <Picture
              {player}
              name="array"
              title={speaker.text('watch.arrays')}
              paint={(surface) => paintArrays(moment, surface, speaker)}
            />
          {/if}
          {#if room.nodes > 0}
            <Picture
              {player}
              name="list"
              title={speaker.text('watch.nodes')}
              paint={(surface) => paintLists(moment, lists, surface, speaker, nothing)}
            />
          {/if}
        </div>
      {/if}
      <div class="code"><Code {lines} {moment} {narrator} {speaker} /></div>
    {/if}
  </div>
  {#if isEndless && !step?.end}<p class="notice" role="status">
      {speaker.text('watch.end.endless', { steps: player.last })}
    </p>{/if}
</PlayerView>

<style>
  .panels,
  .memory,
  .code {
    display: flex;
    flex-direction: column;
    gap: 0.4rem;
    min-width: 0;
  }
  .panels {
    --head-height: 1.6rem;
    --row: 2.2rem;
    flex: 1;
    min-height: 22rem;
  }
  .memory :global([data-view='array']) {
    min-height: calc(4.2rem + var(--rows) * var(--row));
  }
  .memory :global([data-view='list']) {
    flex-grow: 3;
    min-height: 15.5rem;
  }
  .code {
    flex: 1;
    min-height: 12.5rem;
  }
  .button {
    flex: none;
    align-self: center;
  }
  @container player (max-width: 719.98px) {
    .memory {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
    }
    .memory :global([data-view]) {
      grid-area: 1 / 1;
    }
    .memory :global([data-view]:not([data-lead])) {
      visibility: hidden;
    }
  }
  @container player (min-width: 720px) {
    .panels {
      --head-height: 2rem;
      flex-direction: row;
      gap: 0.75rem;
    }
    .memory {
      flex: 56 1 0;
      gap: 0.6rem;
    }
    .code {
      flex: 44 1 0;
    }
  }
</style>
