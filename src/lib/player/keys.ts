import { moveBy, type Move } from './playback.ts';
import type { Player } from './player.svelte.ts';

const MOVES: Record<string, Move> = {
  ArrowRight: 'next',
  PageDown: 'next',
  ArrowLeft: 'back',
  PageUp: 'back',
  Home: 'start',
  End: 'end',
  ' ': 'play',
};
const SHIFTED: Record<string, Move> = { ArrowDown: 'into', ArrowRight: 'over', ArrowUp: 'out' };

/** Whether the focused control has its own use for a key. A one-line field has none for a clicker's keys. */
function isWanted({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest('dialog, [data-menu], textarea, select')) return true;
  // An empty answer has no use for the arrows either.
  if (target.matches('[data-answer]:placeholder-shown')) return key === ' ';
  if (target.matches('input:not([type="range"], [type="checkbox"])')) return !key.startsWith('Page');
  return key === ' ' && target.matches('button, summary, [type="checkbox"]');
}

export function handleKey(player: Player, event: KeyboardEvent): void {
  const move = (event.shiftKey ? SHIFTED : MOVES)[event.key];
  if (!move || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || isWanted(event))
    return;
  event.preventDefault();
  moveBy(player, move);
}
