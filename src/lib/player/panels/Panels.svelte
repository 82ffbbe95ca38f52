<!-- The chosen views of one step: side by side where there is room, and stacked where there is not. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { MessageKey } from '../../common/message.ts';
  import { conceal, pointAhead } from '../../predict/conceal.ts';
  import { stripAt, STRIPS, VIEWS } from '../../views/index.ts';
  import type { Picture as Drawing, Surface } from '../../views/marks.ts';
  import { arrayLayoutOf } from '../../views/memory/array.ts';
  import { remark } from '../../views/shapes.ts';
  import type { Player } from '../player.svelte.ts';
  import Code from './Code.svelte';
  import { chosenViews } from './names.ts';
  import Picture from './Picture.svelte';

  let { player, fills, aside }: { player: Player; fills: boolean; aside?: Snippet } = $props();
  let width = $state(0);

  const PANEL_HEAD = 34;
  const { moment, speaker } = $derived(player);
  const chosen = $derived(chosenViews(player.display));
  const memory = $derived((['array', 'list'] as const).filter((name) => chosen.includes(name)));
  const count = $derived(
    Number(chosen.includes('paper')) + Number(chosen.includes('code')) + Math.min(memory.length, 1),
  );
  // A strip's place is kept for the whole run, so that the panels never move.
  const strips = $derived.by(() => {
    const named = STRIPS.filter(({ name }) => chosen.includes(name));
    const used = named.filter(({ routines }) =>
      routines.some((routine) => player.timeline?.routines.has(routine)),
    );
    return count === 0 && used.length === 0 ? named : used;
  });
  const inUse = $derived(moment && stripAt(moment, strips));
  const stripName = $derived((inUse?.strip ?? strips[0])?.name);

  function paintView(name: keyof typeof VIEWS, surface: Surface): Drawing | undefined {
    if (!moment && player.problem) return remarkOnly(surface, 'view.no-calculation');
    const picture = moment && VIEWS[name](moment, surface);
    if (!picture || player.score?.done !== false) return picture;
    const asksOfColumn = name === 'paper' && player.quiz?.question?.values?.place;
    const coming = asksOfColumn && VIEWS.paper(moment.at(moment.index + 1)!, surface);
    return { ...picture, marks: conceal(coming ? pointAhead(picture.marks, coming.marks) : picture.marks) };
  }

  function paintStrip(surface: Surface): Drawing {
    return inUse ? inUse.strip.paint(inUse.own, surface, inUse.now) : remarkOnly(surface, 'view.no-strip');
  }

  function remarkOnly(surface: Surface, key: MessageKey): Drawing {
    const summary = speaker.text(key);
    return { marks: remark(surface, summary), summary };
  }
</script>

{#snippet view(name: keyof typeof VIEWS)}
  {@const title = speaker.text(`view.${name === 'array' && moment ? arrayLayoutOf(moment) : name}`)}
  <Picture
    {player}
    {name}
    {title}
    aside={name === 'paper' ? aside : undefined}
    paint={(surface) => paintView(name, surface)}
  />
{/snippet}

<div class="views" class:fills bind:clientWidth={width}>
  {#if strips.length > 0}
    <div
      class="strip"
      class:sole={count === 0}
      style:height="{PANEL_HEAD + Math.max(...strips.map((strip) => strip.height(width)))}px"
    >
      <Picture {player} name={stripName} title={speaker.text(`view.${stripName}`)} paint={paintStrip} />
    </div>
  {/if}
  {#if count > 0}
    <div class="panels" class:three={count === 3}>
      {#if chosen.includes('paper')}<div class="paper">{@render view('paper')}</div>{/if}
      {#if memory.length > 0}
        <div class="memory" style:--count={memory.length}>
          {#each memory as name (name)}{@render view(name)}{/each}
        </div>
      {/if}
      {#if chosen.includes('code')}<div class="code"><Code {player} /></div>{/if}
    </div>
  {/if}
</div>

<style>
  .views,
  .panels,
  .panels > div,
  .strip {
    display: flex;
    gap: 0.75rem;
    min-width: 0;
  }
  .views,
  .panels,
  .panels > div {
    flex-direction: column;
  }
  .views {
    flex: 1;
    gap: 0.6rem;
  }
  .strip {
    flex: none;
  }
  .fills .sole {
    flex: 1 0 auto;
  }
  .paper,
  .code {
    min-height: 22rem;
  }
  .memory {
    min-height: calc(var(--count) * 13.5rem);
  }
  @container player (min-width: 640px) {
    .panels {
      flex: 1;
      flex-flow: row wrap;
    }
    .paper {
      flex: 36 1 0;
    }
    .memory {
      flex: 56 1 0;
    }
    .code {
      flex: 38 1 0;
    }
    .three .code {
      flex-basis: 100%;
    }
  }
  @container player (min-width: 980px) {
    .three .code {
      flex-basis: 0;
    }
    .fills .panels > div {
      min-height: 15rem;
    }
  }
</style>
