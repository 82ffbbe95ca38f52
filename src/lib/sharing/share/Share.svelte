<!-- Every way to pass on this step: a link, a QR code, files and a frame. -->
<script lang="ts">
  import CopyButton from '../../player/controls/CopyButton.svelte';
  import Dialog from '../../player/controls/Dialog.svelte';
  import { writeLink } from '../../player/link.ts';
  import type { Player } from '../../player/player.svelte.ts';
  import { isLoopback, widgetAddress } from './addresses.ts';
  import Embedding from './Embedding.svelte';
  import Files from './Files.svelte';
  import Paper from './Paper.svelte';
  import QrCode from './QrCode.svelte';

  let { player, page, onclose }: { player: Player; page: string; onclose: () => void } = $props();

  const { speaker } = $derived(player);
  const address = $derived(writeLink(page, player.link));
  const widget = $derived(widgetAddress(page));
</script>

<Dialog {speaker} title={speaker.text('share.title')} {onclose} --dialog-width="54rem">
  <div class="share">
    {#if !address}
      <p class="notice">{speaker.text('share.too-long')}</p>
    {:else if isLoopback(page)}
      <p class="notice">{speaker.text('share.loopback')}</p>
    {/if}
    <div class="top">
      <div class="ways">
        {#if address}
          <h3>{speaker.text('share.link')}</h3>
          <div class="link">
            <input
              class="field"
              readonly
              aria-label={speaker.text('share.link')}
              value={address}
              onfocus={({ currentTarget }) => currentTarget.select()}
            />
            <CopyButton {speaker} text={address} label={speaker.text('share.copy-link')} />
          </div>
        {/if}
        <h3>{speaker.text('share.files')}</h3>
        <Files {player} {widget} />
        <h3>{speaker.text('share.paper')}</h3>
        <Paper {player} />
      </div>
      {#if address}<QrCode {address} {speaker} />{/if}
    </div>
    {#if address}
      <h3>{speaker.text('share.embed')}</h3>
      <Embedding {player} {widget} />
    {/if}
  </div>
</Dialog>

<style>
  .share {
    width: 52rem;
    max-width: 100%;
  }
  .notice {
    margin-bottom: 0.5rem;
  }
  .top {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem 1.5rem;
    align-items: start;
  }
  .ways {
    flex: 3 1 24rem;
    min-width: 0;
  }
  h3 {
    margin: 0.7rem 0 0.35rem;
    font-size: inherit;
    font-weight: 600;
  }
  .link {
    display: flex;
    gap: 0.4rem;
  }
  input {
    flex: 1;
    min-width: 0;
    font: 0.8125rem var(--mono);
    font-variant-ligatures: none;
  }
</style>
