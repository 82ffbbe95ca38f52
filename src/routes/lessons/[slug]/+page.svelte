<script lang="ts">
  import { resolve } from '$app/paths';
  import LessonPage from '../../../lib/course/LessonPage.svelte';
  import type { PageProps } from './$types';

  let { data }: PageProps = $props();
</script>

{#key data.lesson.slug}<LessonPage {...data} root={resolve('/')} />{/key}
