<script lang="ts">
  import Cost from '../../../lib/lab/cost/Cost.svelte';
  import { COST_FORM, type CostSettings } from '../../../lib/lab/cost/form.ts';
  import type { Costs } from '../../../lib/lab/cost/measure.ts';
  import { addressed } from '../addressed.ts';

  const experiment = addressed<CostSettings, Costs>('cost', COST_FORM);
</script>

<Cost {experiment} />
