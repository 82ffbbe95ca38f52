<script lang="ts">
  import { resolve } from '$app/paths';
  import TaskPage from '../../../lib/workshop/page/TaskPage.svelte';
  import { changeAddress } from '../address.ts';
  import type { PageProps } from './$types';

  let { data }: PageProps = $props();
</script>

<TaskPage {...data} root={resolve('/')} onaddress={changeAddress} />
