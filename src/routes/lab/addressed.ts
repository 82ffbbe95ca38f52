import { afterNavigate, beforeNavigate, replaceState } from '$app/navigation';
import { onMount } from 'svelte';
import { Experiment } from '../../lib/lab/experiment.svelte.ts';
import type { Form, Settings } from '../../lib/lab/form.ts';
import type { ExperimentName } from '../../lib/lab/report.ts';
import { parametersOf } from '../../lib/player/link.ts';
import { preferences } from '../../lib/site/preferences.svelte.ts';
import { throttle } from '../../lib/site/throttle.ts';

/** A held-down key steps faster than Safari lets an address change. */
const ADDRESS_INTERVAL_MS = 320;

/** An experiment whose settings are the page's address. Call it while the page is being made. */
export function addressed<S extends Settings, Result>(
  name: ExperimentName,
  form: Form<S>,
): Experiment<S, Result> {
  const experiment = new Experiment<S, Result>(name, form);
  const changes = throttle(ADDRESS_INTERVAL_MS);
  experiment.onchange = (query) => {
    const linked = Object.entries(preferences.linked).map(([key, value]) =>
      value ? `&${key}=${value}` : '',
    );
    // eslint-disable-next-line svelte/no-navigation-without-resolve -- it is this page's own address
    changes.run(() => replaceState(location.pathname + query + linked.join(''), {}));
  };
  afterNavigate(() => experiment.open(parametersOf(location.search, location.hash)));
  beforeNavigate(changes.cancel);
  onMount(() => () => experiment.cancel());
  return experiment;
}
