import { nextStop, nextUnfolded, previousStop } from './folds/moves.ts';
import type { Player } from './player.svelte.ts';

/** How long a step stays at speed 1: enough to read its sentence. */
const STEP_MS = 1800;
const MOTION_MS = 520;

function stepInterval(speed = 1): number {
  return STEP_MS / speed;
}

/** All that a picture needs of its player. */
export type Showing = Pick<Player, 'display' | 'speaker' | 'index' | 'stepped' | 'playing'>;

/** How long a step's animation lasts. */
export function motionTime({ stepped, playing, display }: Showing): number {
  if (!stepped || matchMedia('(prefers-reduced-motion: reduce)').matches) return 0;
  return playing ? Math.min(MOTION_MS, 0.7 * stepInterval(display.speed)) : MOTION_MS;
}

function isPlayedOut(player: Player): boolean {
  return player.atEnd || player.index >= (player.display.to ?? Infinity);
}

/** Play starts again from the beginning if there is nothing left to play. */
function playOn(player: Player): void {
  if (isPlayedOut(player)) player.go(player.display.from ?? 0);
  else player.stepBy(nextStop);
}

function togglePlay(player: Player): void {
  if (!player.playing) playOn(player);
  player.playing = !player.playing;
}

/** Sets the timer for the next step of play, and returns a way to clear it. */
export function scheduleStep(player: Player): (() => void) | undefined {
  if (!player.playing || !player.moment || player.waiting || player.quiz?.question) return undefined;
  const { loop, speed } = player.display;
  const playedOut = isPlayedOut(player);
  if (playedOut && !loop) return void (player.playing = false);
  const timer = setTimeout(() => playOn(player), stepInterval(speed) * (playedOut ? 2 : 1));
  return () => clearTimeout(timer);
}

/** A move by hand, which ends play. */
export function moveBy(player: Player, move: Move): void {
  if (move === 'play') return togglePlay(player);
  player.playing = false;
  if (move === 'into') player.stepInto();
  else if (move === 'over') player.stepOver();
  else if (move === 'out' || (move === 'next' && player.opened && player.atEnd)) player.stepOut();
  else if (move === 'start' || move === 'end') player.go(move === 'start' ? 0 : move);
  else if (move === 'into-fold') player.go(player.index + 1);
  else player.stepBy({ next: nextStop, back: previousStop, 'past-fold': nextUnfolded }[move]);
}

export type Move =
  'next' | 'back' | 'start' | 'end' | 'play' | 'into' | 'over' | 'out' | 'into-fold' | 'past-fold';
