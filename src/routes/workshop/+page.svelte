<script lang="ts">
  import { resolve } from '$app/paths';
  import WorkshopIndex from '../../lib/workshop/page/WorkshopIndex.svelte';
  import { changeAddress } from './address.ts';
</script>

<WorkshopIndex root={resolve('/')} onaddress={changeAddress} />
