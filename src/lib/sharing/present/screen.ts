/** Where full screen is refused or missing, Present still fills the window. */
export function askForFullScreen(): void {
  if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => undefined);
}

export function leaveFullScreen(): void {
  if (document.fullscreenElement) void document.exitFullscreen();
}

/** Keeps the keyboard and screen readers out of all that an element covers. Returns the way back. */
export function coverTheRest(element: HTMLElement): () => void {
  const covered: Element[] = [];
  for (let inner = element; inner !== document.body; inner = inner.parentElement!)
    covered.push(...[...inner.parentElement!.children].filter((each) => each !== inner));
  for (const each of covered) each.toggleAttribute('inert', true);
  return () => covered.forEach((each) => each.removeAttribute('inert'));
}
