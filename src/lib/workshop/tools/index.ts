import manifest from 'virtual:compilers';
import type { ToolFiles } from '../program.ts';
import type { Tool } from './manifest.ts';
import { Supply, type OnProgress, type ToolStatus } from './supply.ts';

export { LICENCES, type Tool } from './manifest.ts';
export type { ToolStatus } from './supply.ts';
export { ToolError } from './tool-error.ts';

/** `root` is the address of the site's first page. This never fails: a site that is out of reach leaves it `wanted`. */
export function statusOf(tool: Tool, root: string | URL): Promise<ToolStatus> {
  return supplyOf(tool, root).status();
}

/** Fails with a `ToolError`, or with the signal's reason. Another call goes on from where this one stopped. */
export async function loadTool(
  tool: Tool,
  root: string | URL,
  onProgress: OnProgress = () => {},
  signal: AbortSignal = new AbortController().signal,
): Promise<ToolFiles> {
  const files = await supplyOf(tool, root).load(onProgress, signal);
  void keepWorkshop();
  return files;
}

function supplyOf(tool: Tool, root: string | URL): Supply {
  return new Supply(tool, manifest[tool], new URL(root, location.href));
}

/** Has the service worker fetch the other tasks and scripts, which it leaves alone until now. */
async function keepWorkshop(): Promise<void> {
  try {
    (await navigator.serviceWorker.ready).active?.postMessage({ keep: 'workshop' });
  } catch {
    // Without a service worker, nothing works offline.
  }
}
