/** Whether an address leads to the reader's own computer, whoever opens it. */
export function isLoopback(address: string): boolean {
  const { protocol, hostname } = new URL(address);
  return protocol === 'file:' || /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/.test(hostname);
}

export function widgetAddress(stage: string): string {
  return new URL('embed.html', stage).href;
}

/** A name that every system allows, with enough of the calculation to tell files apart. */
export function fileName(q: string, extension: string): string {
  const words = q.slice(0, 40).match(/[a-z\d]+/gi) ?? [];
  return `${['longhand', ...words].join('-')}.${extension}`;
}
