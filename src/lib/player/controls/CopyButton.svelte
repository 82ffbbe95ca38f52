<script lang="ts">
  import type { Speaker } from '../../language/speaker.ts';
  import { copyText } from '../clipboard.ts';

  let { speaker, text, label }: { speaker: Speaker; text: string; label?: string } = $props();
  let outcome = $state<'copied' | 'not-copied'>();

  const SHOWN_MS = 1800;

  async function copy(): Promise<void> {
    outcome = (await copyText(text)) ? 'copied' : 'not-copied';
    setTimeout(() => (outcome = undefined), SHOWN_MS);
  }
</script>

<button class="button small" aria-live="polite" onclick={copy}>
  {outcome ? speaker.text(`player.${outcome}`) : (label ?? speaker.text('player.copy'))}
</button>
