<!-- One of two runs: its sentence, its lead view and its counts, as three cells of the parent's grid. -->
<script lang="ts">
  import type { OptionName } from '../../common/options.ts';
  import { leadOf, paintLead } from '../../views/lead.ts';
  import Alert from '../Alert.svelte';
  import { countsText } from '../counts.ts';
  import Narration from '../Narration.svelte';
  import { setLead } from '../panels/lead.ts';
  import Picture from '../panels/Picture.svelte';
  import type { Player } from '../player.svelte.ts';
  import { sideLabel } from './labels.ts';

  interface Props {
    player: Player;
    /** The first of the two, whose link says how both are shown. */
    first: Player;
    name: OptionName;
    views?: string[];
  }

  let { player, first, name, views }: Props = $props();

  const { moment, speaker, problem, index, stepped } = $derived(player);
  const view = $derived(moment ? leadOf(moment, views) : 'paper');

  setLead(() => (player === first ? view : undefined));
</script>

<div class="words">
  <!-- The first run's faults and notes are given above both. -->
  {#if player !== first}
    {#if problem}<Alert {problem} {speaker} text={player.problemText} />{/if}
    {#each player.methodNotes as { key, values }, at (at)}<p class="notice">
        {speaker.text(key, values)}
      </p>{/each}
  {/if}
  <Narration {player} />
</div>
<div class="view">
  <Picture
    player={{ display: first.display, playing: first.playing, speaker, index, stepped }}
    name={view}
    title={sideLabel(speaker, name, moment?.options ?? player.options)}
    paint={(surface) => moment && paintLead(moment, surface, views)}
  />
</div>
<p class="counts" data-counts>{moment && countsText(moment, speaker)}</p>

<style>
  .words {
    align-self: end;
    min-width: 0;
  }
  .view {
    display: flex;
    min-width: 0;
  }
  .counts {
    min-height: 2.7em;
    margin: 0;
    font-size: var(--sentence-size);
    font-variant-numeric: tabular-nums;
    line-height: 1.35;
  }
  @container player (max-width: 639px) {
    .counts {
      min-height: 0;
      font-size: 0.8125rem;
    }
  }
</style>
