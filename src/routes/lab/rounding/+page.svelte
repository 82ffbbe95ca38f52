<script lang="ts">
  import Rounding from '../../../lib/lab/rounding/Rounding.svelte';
  import { ROUNDING_FORM, type RoundingSettings } from '../../../lib/lab/rounding/form.ts';
  import type { Errors } from '../../../lib/lab/rounding/study.ts';
  import { addressed } from '../addressed.ts';

  const experiment = addressed<RoundingSettings, Errors>('rounding', ROUNDING_FORM);
</script>

<Rounding {experiment} />
