import type { RunOutcome, TracedLine } from '../../program.ts';
import { ProgramRecorder, type Watched } from './recorder.ts';

export type Order = { watched: Watched } | { lines: TracedLine[] } | { outcome: RunOutcome | undefined };

/** Each chunk makes the page draw again. */
const REPORT_MS = 250;

let recorder: ProgramRecorder;
let reportedAt = -Infinity;
let timer: ReturnType<typeof setTimeout> | undefined;

function report(): void {
  if (recorder.drafted === 0) return;
  reportedAt = performance.now();
  self.postMessage(recorder.takeChunk());
}

self.onmessage = ({ data: order }: MessageEvent<Order>) => {
  clearTimeout(timer);
  if ('watched' in order) recorder = new ProgramRecorder(order.watched);
  else if ('outcome' in order) self.postMessage(recorder.finish(order.outcome));
  else {
    recorder.add(order.lines);
    if (performance.now() - reportedAt > REPORT_MS) report();
    else timer = setTimeout(report, REPORT_MS);
  }
};
