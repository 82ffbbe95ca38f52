import type { Reply } from '../../player/work/protocol.ts';
import type { Source } from '../../player/work/run.ts';
import type { Chunk } from '../../trace/chunk.ts';
import type { Program } from '../program.ts';
import type { Watched } from './record/recorder.ts';
import type { Order } from './record/worker.ts';
import RecordingWorker from './record/worker.ts?worker&inline';

/** A longer run shows only its first lines. */
const MOST_LINES = 1_200_000;

/** A program as the source of a player's steps. It cannot be paused, so it is recorded whole, as fast as it runs. */
export function programSource(program: Program, watched: Watched): Source {
  return (hear: (reply: Reply) => void) => {
    let worker: Worker | undefined;
    const post = (order: Order): void => worker?.postMessage(order);
    const fail = (): void =>
      worker && hear({ type: 'refused', problem: { code: 'limit', key: 'error.worker' } });
    return {
      busy: true,
      get alive() {
        return worker !== undefined;
      },
      send() {
        worker = new RecordingWorker();
        worker.onerror = fail;
        worker.onmessage = ({ data: chunk }: MessageEvent<Chunk>) => {
          hear({ type: 'chunk', chunk, notes: [] });
          if (chunk.ending) hear({ type: 'resting' });
        };
        queueMicrotask(() =>
          hear({ type: 'understood', understanding: { options: {}, plain: '', notes: [], names: [] } }),
        );
        post({ watched });
        program
          .trace(watched.input, { lines: MOST_LINES }, (lines) => post({ lines }))
          .then(
            (outcome) => post({ outcome }),
            (error) => (error?.name === 'AbortError' ? post({ outcome: undefined }) : fail()),
          );
      },
      stop() {
        if (worker) worker.onmessage = null;
        worker?.terminate();
        worker = undefined;
      },
    };
  };
}
