const SMALLEST = 0.65;
const NOTCH = 0.05;
/** Browsers round a height to a small part of a pixel. */
const SLACK = 0.02;

/**
 * Lowers a box's `--fit`, which scales its words, until they fit its `min-height`, so that nothing below it moves.
 * If they never do, it is marked `data-overfull`.
 */
export function shrinkToFit(box: HTMLElement): () => void {
  let frame = 0;
  function fit(): void {
    const style = getComputedStyle(box);
    const room = parseFloat(style.minHeight) + SLACK;
    box.removeAttribute('data-overfull');
    for (let scale = 1; scale > SMALLEST - NOTCH / 2; scale -= NOTCH) {
      box.style.setProperty('--fit', scale.toFixed(2));
      if (parseFloat(style.height) <= room) return;
    }
    box.setAttribute('data-overfull', '');
  }
  const words = new MutationObserver(fit);
  // An observer of size must not change that size in the same frame.
  const size = new ResizeObserver(() => (frame = requestAnimationFrame(fit)));
  words.observe(box, { subtree: true, childList: true, characterData: true });
  size.observe(box);
  return () => {
    words.disconnect();
    size.disconnect();
    cancelAnimationFrame(frame);
  };
}
