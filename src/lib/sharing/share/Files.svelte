<!-- The picture as SVG or PNG, and the widget as a file that opens on this step. -->
<script lang="ts">
  import type { Player } from '../../player/player.svelte.ts';
  import { download } from '../../site/download.ts';
  import { pictureOf, pngOf } from '../picture/index.ts';
  import { withSavedLink } from '../saved-link.ts';
  import { fileName } from './addresses.ts';

  let { player, widget }: { player: Player; widget: string } = $props();
  let root: HTMLElement;
  let hasFailed = $state(false);

  const { speaker, link } = $derived(player);
  const picture = (): ReturnType<typeof pictureOf> => pictureOf(root.closest('.player')!);

  async function offlineCopy(): Promise<string> {
    const options = { ...link.options, lang: speaker.lang };
    // The copy opens at rest, on the step that is on the screen now.
    const display = { ...link.display, autoplay: false };
    return withSavedLink(await (await fetch(widget)).text(), { ...link, options, display });
  }

  async function save(extension: string, type: string, make: () => Promise<BlobPart>): Promise<void> {
    hasFailed = false;
    try {
      download(fileName(link.q ?? '', extension), await make(), type);
    } catch {
      hasFailed = true;
    }
  }
</script>

<div bind:this={root}>
  <button class="button" onclick={() => save('html', 'text/html', offlineCopy)}>
    {speaker.text('share.download')}
  </button>
  <button class="button" onclick={() => save('svg', 'image/svg+xml', async () => (await picture()).svg)}>
    {speaker.text('share.svg')}
  </button>
  <button class="button" onclick={() => save('png', 'image/png', async () => pngOf(await picture()))}>
    {speaker.text('share.png')}
  </button>
</div>
<p class={hasFailed ? 'notice error' : 'about'} role="status">
  {speaker.text(hasFailed ? 'share.not-saved' : 'share.download-about')}
</p>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4rem;
  }
  p {
    margin: 0.3rem 0 0;
  }
  .about {
    color: var(--muted);
  }
</style>
