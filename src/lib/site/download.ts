/** Some browsers fetch the file only after the reader has chosen where to put it. */
const KEEP_MS = 60_000;

/** Saves text or bytes as a file on the reader's machine. */
export function download(name: string, data: BlobPart, type = 'text/plain;charset=utf-8'): void {
  const address = URL.createObjectURL(new Blob([data], { type }));
  Object.assign(document.createElement('a'), { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), KEEP_MS);
}
