import { piecesOf, type Manifest } from './manifest.ts';
import { unpack, type Stream } from './unpack.ts';

/** In English, since the other languages are in what could not be unpacked. */
const DAMAGED = 'This copy of Longhand is damaged or cut short. Reload the page, or download it again.';

/**
 * Returns a function for the page to call with each stream's code as it arrives, so that unpacking
 * overlaps the download. `ownSource` is the script that a worker runs.
 */
export function open(manifest: Manifest, ownSource: string): (base64: string) => void {
  const texts: Promise<string>[] = [];
  // A host may post its commands on the frame's load event, which comes before the widget is there to hear.
  const early: MessageEvent[] = [];
  const keep = (event: MessageEvent): void => void early.push(event);
  addEventListener('message', keep);

  addEventListener('DOMContentLoaded', async () => {
    const unpacked = await Promise.all(texts).catch(() => []);
    removeEventListener('message', keep);
    const notice = document.getElementById('unpacking')!;
    if (unpacked.length < manifest.streams.length) {
      notice.setAttribute('role', 'alert');
      notice.textContent = DAMAGED;
      return;
    }
    notice.remove();
    const [styles, ...script] = piecesOf(manifest, unpacked);
    addToPage('style', styles);
    addToPage('script', script.join('')).remove();
    for (const event of early.splice(0)) dispatchEvent(event);
  });

  return (base64) => {
    const stream = manifest.streams[texts.length];
    texts.push(unpackAside(stream, base64, ownSource).catch(() => unpack(stream, base64)));
  };
}

/** In a worker, which leaves the host's page free to scroll and lets the streams use a core each. */
function unpackAside(stream: Stream, base64: string, source: string): Promise<string> {
  const address = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  let worker: Worker | undefined;
  return new Promise<string>((resolve, reject) => {
    worker = new Worker(address);
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = reject;
    worker.postMessage([stream, base64]);
  }).finally(() => {
    worker?.terminate();
    URL.revokeObjectURL(address);
  });
}

function addToPage(tag: 'style' | 'script', textContent: string): HTMLElement {
  return document.head.appendChild(Object.assign(document.createElement(tag), { textContent }));
}
