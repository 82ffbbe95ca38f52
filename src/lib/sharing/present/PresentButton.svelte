<script lang="ts">
  import type { Player } from '../../player/player.svelte.ts';
  import { askForFullScreen } from './screen.ts';

  let { player }: { player: Player } = $props();

  function start(): void {
    askForFullScreen();
    player.setDisplay({ present: true });
  }
</script>

<button class="button" data-present onclick={start}>{player.speaker.text('present.start')}</button>
