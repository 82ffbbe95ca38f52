import { getContext, setContext } from 'svelte';

const KEY = Symbol('lead');

/** Tells the panels below which of them leads. */
export function setLead(name: () => string): void {
  setContext(KEY, name);
}

/** A picture outside a player has no lead. */
export function getLead(): (() => string) | undefined {
  return getContext(KEY);
}
