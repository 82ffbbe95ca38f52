<script lang="ts">
  import { resolve } from '$app/paths';
  import CourseIndex from '../../lib/course/CourseIndex.svelte';
</script>

<CourseIndex root={resolve('/')} />
