<script lang="ts">
  import Encodings from '../../../lib/lab/encodings/Encodings.svelte';
  import { ENCODINGS_FORM, type EncodingSettings } from '../../../lib/lab/encodings/form.ts';
  import type { Encoded } from '../../../lib/lab/encodings/study.ts';
  import { addressed } from '../addressed.ts';

  const experiment = addressed<EncodingSettings, Encoded>('encodings', ENCODINGS_FORM);
</script>

<Encodings {experiment} />
