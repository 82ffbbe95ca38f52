<script lang="ts">
  import type { Player } from '../player.svelte.ts';

  let { player }: { player: Player } = $props();
</script>

<button
  class="button"
  aria-pressed={Boolean(player.display.predict)}
  onclick={() => player.setDisplay({ predict: !player.display.predict || undefined })}
>
  {player.speaker.text('predict.title')}
</button>
