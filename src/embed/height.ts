/** Tells the parent the height of an element whenever it changes, in each form that hosts know. */
export function reportHeight(element: HTMLElement): () => void {
  let reported = 0;
  const observer = new ResizeObserver(() => {
    const height = Math.ceil(element.getBoundingClientRect().height);
    // A hidden frame has no height, and one in full screen has a height that the host should not copy.
    if (height === reported || innerWidth === 0 || document.fullscreenElement) return;
    reported = height;
    const lti = { subject: 'lti.frameResize', height };
    const forms = [
      lti,
      JSON.stringify(lti),
      { context: 'h5p', action: 'resize', scrollHeight: height },
      JSON.stringify({ src: location.href, context: 'iframe.resize', height }),
    ];
    for (const form of forms) parent.postMessage(form, '*');
  });
  observer.observe(element);
  return () => observer.disconnect();
}
