<!-- A link to the lesson that teaches a routine, if one does. `root` is the way back to the site's root. -->
<script lang="ts">
  import type { Speaker } from '../language/speaker.ts';
  import type { RoutineName } from '../routines/routine.ts';
  import { lessonFor } from './outline.ts';

  let { routine, root, speaker }: { routine: RoutineName; root: string; speaker: Speaker } = $props();

  const lesson = $derived(lessonFor(routine, speaker.lang));
</script>

<!-- eslint-disable svelte/no-navigation-without-resolve -- `root` comes resolved from the route -->
{#if lesson}
  <a href="{root}lessons/{lesson.slug}/">{speaker.text('course.link', { title: lesson.title })}</a>
{/if}
