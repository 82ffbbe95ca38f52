<!-- What the bench is doing or has found, in a line that is also spoken, and what the first run will fetch. -->
<script lang="ts">
  import { ENDLESS, type Language } from '../program.ts';
  import { statusOf, type ToolStatus } from '../tools/index.ts';
  import type { Bench } from './bench.svelte.ts';
  import { toolFor } from './builder.ts';
  import { say, tell } from './words.svelte.ts';

  let {
    bench,
    language,
    root,
    hasTask,
  }: { bench: Bench; language: Language; root: string; hasTask: boolean } = $props();
  let status = $state.raw<ToolStatus>();

  const { activity, result, halt } = $derived(bench);
  const tool = $derived(toolFor(language));
  const isLoading = $derived(activity?.phase === 'loading');
  const isDownloading = $derived(isLoading && status?.state === 'wanted');
  const kind = $derived.by(() => {
    if (!result) return undefined;
    if (!result.outcome) return result.verdict?.kind ?? 'not-compiled';
    const { crash } = result.outcome;
    return !crash ? 'ran' : ENDLESS.some((each) => each === crash.kind) ? 'endless' : 'crashed';
  });

  const megabytes = (bytes = 0): number => Math.round(bytes / 1e6);

  $effect(() => {
    const asked = tool;
    // It is asked again once a download has ended.
    if (!isLoading || !status) statusOf(asked, root).then((answer) => asked === tool && (status = answer));
  });
</script>

<div role="status">
  {#if isDownloading}
    <p>{say(`page.downloading.${tool}`, { size: megabytes(status?.bytes) })}</p>
  {:else if activity}
    <p>{say(`page.${activity.phase}`)}</p>
  {:else if halt}
    <p class="notice" class:error={halt.again}>{tell(halt.remark)}</p>
  {:else if kind}
    <p class="headline {kind}">{say(`page.verdict.${kind}`)}</p>
  {/if}
</div>
{#if activity}
  <progress
    aria-label={say('page.progress')}
    {...activity.total ? { max: activity.total, value: activity.done } : {}}
  ></progress>
  {#if isDownloading && activity.total}
    <p class="quiet">
      {say('page.downloaded', { done: megabytes(activity.done), total: megabytes(activity.total) })}
    </p>
  {/if}
{:else if halt?.again}
  {#if status?.state !== 'left-out'}
    <p><button class="button" data-action="resume" onclick={halt.again}>{say('page.again')}</button></p>
  {/if}
{:else if status?.state === 'left-out'}
  <p class="notice">{say('tools.left-out')}</p>
{:else if !result}
  <p class="quiet">{say(hasTask ? 'page.invite.task' : 'page.invite.desk')}</p>
  {#if status?.state === 'wanted'}
    <p class="quiet">{say(`page.will-download.${tool}`, { size: megabytes(status.bytes) })}</p>
  {/if}
{/if}

<style>
  p {
    margin: 0 0 0.5rem;
  }
  .quiet {
    color: var(--muted);
  }
  .headline {
    color: var(--error);
    font: 650 1.5rem/1.2 var(--serif);
  }
  .passed {
    color: var(--second);
  }
  .ran {
    color: inherit;
  }
  progress {
    width: 100%;
    accent-color: var(--ink);
  }
</style>
