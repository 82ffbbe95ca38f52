import type { ToolFiles } from '../program.ts';
import type { Setup } from './messages.ts';
import type { Connection } from './remote.ts';

/** With no `allow-same-origin`, the frame has an origin of its own, and so neither the page nor its stores. */
const SANDBOX = 'allow-scripts';
/** No address at all may be fetched. The worker inherits this. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline' blob: 'wasm-unsafe-eval'; worker-src blob:";

/** A worker of the older kind, since Chromium starts no module in a frame without an origin. */
const WORKER = `onmessage = async ({ data: { scripts, files, setup }, ports: [port] }) => {
  onmessage = null;
  try {
    const open = (script) => import(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
    const [{ serve, loadFrom }, { Streams }] = await Promise.all(scripts.map(open));
    serve(() => loadFrom(files), Streams, setup, port);
  } catch (error) {
    port.postMessage('failed ' + JSON.stringify(String(error)));
  }
};`;

/** The frame only passes on the page's one message, and never listens to its worker. */
const FRAME = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>
onmessage = ({ source, data, ports }) => {
  if (source !== parent) return;
  onmessage = null;
  self.worker = new Worker(URL.createObjectURL(new Blob([data.worker], { type: 'text/javascript' })));
  worker.postMessage(data, ports);
};
</script>`;

/** Starts the interpreter's scripts in a worker inside a fenced frame. Taking the frame away ends the worker. */
export function startInFrame(scripts: string[], files: ToolFiles, setup: Setup): Connection {
  const { port1, port2 } = new MessageChannel();
  const frame = document.createElement('iframe');
  frame.setAttribute('sandbox', SANDBOX);
  frame.style.display = 'none';
  frame.srcdoc = FRAME;
  const message = { worker: WORKER, scripts, files: { ...files }, setup };
  frame.addEventListener('load', () => frame.contentWindow?.postMessage(message, '*', [port2]), {
    once: true,
  });
  document.body.append(frame);
  return { port: port1, end: () => frame.remove() };
}
