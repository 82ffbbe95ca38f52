import type { Part } from './manifest.ts';
import { ToolError } from './tool-error.ts';

export interface Patience {
  /** A connection that brings nothing for this long counts as broken. */
  stallMs: number;
  /** The wait before each further try at a part. */
  pausesMs: number[];
}

export const PATIENCE: Patience = { stallMs: 15_000, pausesMs: [300, 1000, 3000, 6000] };

interface Transfer {
  signal: AbortSignal;
  /** Hears how much of the file has come. */
  hear?(bytes: number): void;
}

/** Fetches and checks a part, and tries again a few times. Gives it both as it came and opened. */
export async function fetchPart(
  url: string,
  part: Part,
  { stallMs, pausesMs }: Patience,
  transfer: Transfer,
): Promise<{ packed: Blob; opened: Blob }> {
  for (let tries = 0; ; tries++) {
    try {
      // The browser's own cache may hold the very answer that failed.
      const packed = await fetchFile(url, tries === 0 ? 'default' : 'reload', stallMs, transfer);
      if (!packed && tries > 0) throw new ToolError('tools.missing');
      const opened = packed && (await openPart(part, packed));
      if (!opened) throw new ToolError('tools.damaged');
      return { packed, opened };
    } catch (error) {
      const mayPass = error instanceof ToolError && error.remark.key !== 'tools.missing';
      if (!mayPass || tries === pausesMs.length) throw error;
      await pause(pausesMs[tries], transfer.signal);
    }
  }
}

/** Gives nothing if the host has no such file. Some say so with 403, and some with a page. */
export async function fetchFile(
  url: string,
  cache: RequestCache,
  stallMs: number,
  { signal, hear }: Transfer,
): Promise<Blob | undefined> {
  signal.throwIfAborted();
  const connection = new AbortController();
  const hangUp = (): void => connection.abort();
  signal.addEventListener('abort', hangUp);
  let stall = setTimeout(hangUp, stallMs);
  try {
    const response = await fetch(url, { cache, signal: connection.signal });
    if ([403, 404, 410].includes(response.status)) return undefined;
    if (!response.ok) throw new Error(`The server answered ${response.status}.`);
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    const reader = response.body!.getReader();
    for (let size = 0, next = await reader.read(); !next.done; next = await reader.read()) {
      clearTimeout(stall);
      stall = setTimeout(hangUp, stallMs);
      chunks.push(next.value);
      hear?.((size += next.value.length));
    }
    const file = new Blob(chunks);
    return /^\s*<(!doctype html|html|head|title)/i.test(await file.slice(0, 100).text()) ? undefined : file;
  } catch (cause) {
    signal.throwIfAborted();
    throw new ToolError('tools.connection', { cause });
  } finally {
    clearTimeout(stall);
    signal.removeEventListener('abort', hangUp);
    hangUp();
  }
}

/** Gives nothing if this is not the part. A host that calls it `Content-Encoding: gzip` has had it unpacked on the way. */
export async function openPart(part: Part, packed: Blob): Promise<Blob | undefined> {
  if (packed.size === part.size && packed.size !== part.packed)
    return (await isPart(part, await packed.arrayBuffer())) ? packed : undefined;
  try {
    const opened = await new Response(
      packed.stream().pipeThrough(new DecompressionStream('gzip')),
    ).arrayBuffer();
    return (await isPart(part, opened)) ? new Blob([opened]) : undefined;
  } catch (error) {
    if (error instanceof RangeError) throw error;
    return undefined;
  }
}

/** Over plain http a browser has no SHA-256, which leaves the size and gzip's own checksum. */
async function isPart({ hash, size }: Part, bytes: ArrayBuffer): Promise<boolean> {
  if (bytes.byteLength !== size) return false;
  if (!crypto.subtle) return true;
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0'))
    .join('')
    .startsWith(hash);
}

/** Ends early if the signal is given. */
function pause(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(end, ms);
    signal.addEventListener('abort', end);
    function end(): void {
      clearTimeout(timer);
      signal.removeEventListener('abort', end);
      resolve();
    }
  });
}
