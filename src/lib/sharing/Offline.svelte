<!-- Starts the service worker that keeps the site, and says when it has brought a new version. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { Speaker } from '../language/speaker.ts';

  interface Props {
    speaker: Speaker;
    /** The service worker's address. */
    script: string;
    /** The version of the site that this page belongs to. */
    version: string;
    isOutdated: boolean;
  }

  let { speaker, script, version, isOutdated = $bindable() }: Props = $props();

  /** The page, its fonts and its first steps go before the rest of the site. */
  const HEAD_START_MS = 500;

  function register(firstWorker: ServiceWorker | null): void {
    const workers = navigator.serviceWorker;
    const askVersion = (): void => workers.controller?.postMessage({ version });
    // A page from the network may be ahead of the worker that fetched it, so only a later worker brings news.
    workers.onmessage = ({ data, source }) =>
      (isOutdated = source !== firstWorker && data.version !== version);
    workers.oncontrollerchange = askVersion;
    askVersion();
    // Failing is no fault: the network may be down, or the browser may keep nothing.
    workers.register(script).then(update, () => undefined);
  }

  function update(registration?: ServiceWorkerRegistration): void {
    registration?.update().catch(() => undefined);
  }

  // A classroom's tab may stay open for weeks.
  function onvisibilitychange(): void {
    if (!document.hidden && hasWorkers()) void navigator.serviceWorker.getRegistration().then(update);
  }

  /** Plain http has none, and in a sandboxed frame even asking throws. */
  function hasWorkers(): boolean {
    return origin !== 'null' && 'serviceWorker' in navigator;
  }

  onMount(() => {
    if (!hasWorkers()) return;
    const { controller } = navigator.serviceWorker;
    const start = (): void => void setTimeout(() => register(controller), HEAD_START_MS);
    if (document.readyState === 'complete') start();
    else addEventListener('load', start, { once: true });
  });
</script>

<svelte:document {onvisibilitychange} />

<div role="status">
  {#if isOutdated}
    <p class="notice">
      {speaker.text('offline.new-version')}
      <button class="button small" onclick={() => location.reload()}>{speaker.text('offline.reload')}</button>
    </p>
  {/if}
</div>

<style>
  p {
    margin-bottom: 0.45rem;
  }
  @media print {
    p {
      display: none;
    }
  }
</style>
