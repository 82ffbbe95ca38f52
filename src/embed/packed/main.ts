import type { Manifest } from './manifest.ts';
import { open } from './open.ts';
import { unpack, type Stream } from './unpack.ts';

/** The one script that embed.html holds unpacked. It runs in the page, and again in each unpacking worker. */

declare const MANIFEST: Manifest;

if (typeof document === 'undefined') {
  onmessage = ({ data }: MessageEvent<[Stream, string]>) => postMessage(unpack(...data));
} else {
  Object.assign(window, { receive: open(MANIFEST, document.currentScript!.textContent) });
}
