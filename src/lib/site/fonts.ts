/** A first visit starts in the system's fonts (see app.html). This lets the site's own in, after the next paint. */
export function admitFonts(): void {
  const { classList } = document.documentElement;
  if (classList.contains('cold')) requestAnimationFrame(() => setTimeout(() => classList.remove('cold')));
}
