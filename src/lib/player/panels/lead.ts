import { getContext, setContext } from 'svelte';

const KEY = Symbol('lead');

/** Tells the panels below which of them leads. */
export function setLead(name: () => string | undefined): void {
  setContext(KEY, name);
}

/** A picture outside a player has no lead. */
export function getLead(): (() => string | undefined) | undefined {
  return getContext(KEY);
}
