import type { ToolFiles } from '../program.ts';
import { fetchFile, fetchPart, openPart, PATIENCE, type Patience } from './download.ts';
import { MANIFEST, type Listing, type Part, type Tool } from './manifest.ts';
import { Shelf } from './shelf.ts';
import { ToolError } from './tool-error.ts';

export interface ToolStatus {
  state: 'kept' | 'wanted' | 'left-out';
  /** What is still to be downloaded if it is wanted, and otherwise the whole download. */
  bytes: number;
}

export type OnProgress = (done: number, total: number) => void;

const PARTS_AT_ONCE = 3;
const TYPES: Record<string, string> = {
  js: 'text/javascript',
  mjs: 'text/javascript',
  wasm: 'application/wasm',
};

/** Gets one tool's files: from what the browser has kept, and the rest from the site. */
export class Supply {
  private readonly parts: Part[];
  private readonly shelf: Shelf;

  constructor(
    private readonly tool: Tool,
    private readonly listing: Listing,
    private readonly root: URL,
    private readonly patience: Patience = PATIENCE,
  ) {
    this.parts = Object.values(listing).flat();
    this.shelf = new Shelf(tool, root);
  }

  async status(): Promise<ToolStatus> {
    const lacking = await this.shelf.lacking(this.parts);
    if (lacking.length === 0) return { state: 'kept', bytes: weightOf(this.parts) };
    return (await this.askSite(new AbortController().signal)) === 'left-out'
      ? { state: 'left-out', bytes: weightOf(this.parts) }
      : { state: 'wanted', bytes: weightOf(lacking) };
  }

  async load(onProgress: OnProgress, signal: AbortSignal): Promise<ToolFiles> {
    if (typeof DecompressionStream === 'undefined' || typeof WebAssembly === 'undefined')
      throw new ToolError('tools.old-browser');
    const lacking = await this.shelf.lacking(this.parts);
    if (lacking.length > 0) {
      const offer = await this.askSite(signal);
      if (offer === 'left-out') throw new ToolError('tools.left-out');
      // First, to make room. A page of an earlier release must not drop what a later one has kept.
      if (offer === 'same') await this.shelf.dropAllBut(this.parts);
    }
    const opened = await this.openAll(lacking, onProgress, signal);
    this.shelf.release(this.parts);
    return Object.fromEntries(
      Object.entries(this.listing).map(([name, parts]) => {
        const slices = parts.map((part) => opened.get(part)!);
        return [name, new Blob(slices, { type: TYPES[name.split('.').pop()!] })];
      }),
    );
  }

  private async openAll(
    lacking: Part[],
    onProgress: OnProgress,
    signal: AbortSignal,
  ): Promise<Map<Part, Blob>> {
    const total = weightOf(this.parts);
    let done = total - weightOf(lacking);
    onProgress(done, total);
    signal.throwIfAborted();

    const opened = new Map<Part, Blob>();
    const waiting = [...this.parts];
    const all = new AbortController();
    const stop = (): void => all.abort(signal.reason);
    const work = async (): Promise<void> => {
      for (let part; !all.signal.aborted && (part = waiting.shift());) {
        const { packed } = part;
        let counted = lacking.includes(part) ? 0 : packed;
        // A part that starts again does not move the bar back.
        const hear = (bytes: number): void => {
          const more = Math.min(bytes, packed) - counted;
          if (more <= 0) return;
          counted += more;
          onProgress((done += more), total);
        };
        opened.set(part, await this.open(part, hear, all.signal));
        hear(packed);
      }
    };
    const fail = (error: unknown): void =>
      all.abort(error instanceof RangeError ? new ToolError('tools.memory', { cause: error }) : error);

    signal.addEventListener('abort', stop);
    await Promise.all(Array.from({ length: PARTS_AT_ONCE }, () => work().catch(fail)));
    signal.removeEventListener('abort', stop);
    all.signal.throwIfAborted();
    return opened;
  }

  private async open(part: Part, hear: (bytes: number) => void, signal: AbortSignal): Promise<Blob> {
    const kept = await this.shelf.get(part);
    const whole = kept && (await openPart(part, kept));
    if (whole) return whole;
    const { packed, opened } = await fetchPart(this.shelf.urlOf(part), part, this.patience, { signal, hear });
    await this.shelf.put(part, packed);
    return opened;
  }

  /** Whether the site has this very tool. It is `unsure` if it has another, or cannot be reached. */
  private async askSite(signal: AbortSignal): Promise<'same' | 'left-out' | 'unsure'> {
    try {
      const url = new URL(MANIFEST, this.root).href;
      const file = await fetchFile(url, 'no-store', this.patience.stallMs, { signal });
      if (!file) return 'left-out';
      const offered = JSON.parse(await file.text())[this.tool];
      return JSON.stringify(offered) === JSON.stringify(this.listing) ? 'same' : 'unsure';
    } catch (error) {
      // What is not JSON is the host's own page for a missing file.
      return error instanceof SyntaxError ? 'left-out' : 'unsure';
    }
  }
}

function weightOf(parts: Part[]): number {
  return parts.reduce((sum, { packed }) => sum + packed, 0);
}
