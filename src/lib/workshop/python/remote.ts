import {
  MOST_MEMORY,
  MOST_OUTPUT,
  type Diagnostic,
  type Program,
  type RunLimits,
  type RunOutcome,
  type Toolchain,
  type TracedLine,
} from '../program.ts';
import { readReply, type Replies, type Request, type Setup } from './messages.ts';

/** A running worker: the port that it serves, and the way to end it. */
export interface Connection {
  port: MessagePort;
  end(): void;
}
export type StartWorker = (setup: Setup) => Connection;

/** Seconds that Python may take to start or to compile. Only a worker that has died takes so long. */
const LONGEST_WAIT = 120;
/** A run whose lines are counted also gets this many seconds, and one more for each million lines. */
const LEAST_SECONDS = 3;
/** Seconds with no sign of life, after which a worker is ended. Inside `sum(range(10**12))` Python heeds nothing. */
const LONGEST_SILENCE = 5;
/** Python counts lines in 32 bits. */
const MOST_LINES = 2 ** 31 - 1;

class Silence extends Error {}

/** Python in a worker that is not trusted, and is replaced whenever it must be ended. */
export class RemotePython implements Toolchain {
  private worker?: Connection & { source?: string };
  private queue: Promise<unknown> = Promise.resolve();
  private stops = 0;
  private abandon?: (error: Error) => void;

  constructor(
    private readonly startWorker: StartWorker,
    private readonly modules: Setup['modules'],
  ) {}

  async build(source: string): ReturnType<Toolchain['build']> {
    const errors = await this.inTurn(() => this.prepare(source));
    if (errors.length > 0) return { errors };
    const program: Program = {
      run: (input, limits) => this.inTurn(() => this.run(source, input, limits)),
      trace: (input, limits, hear) => this.inTurn(() => this.run(source, input, limits, hear)),
    };
    return { program };
  }

  stop(): void {
    this.stops++;
    this.abandon?.(aborted());
  }

  private inTurn<Result>(job: () => Promise<Result>): Promise<Result> {
    const { stops } = this;
    const result = this.queue.then(() => (stops === this.stops ? job() : Promise.reject(aborted())));
    this.queue = result.catch(() => undefined);
    return result;
  }

  private async prepare(source: string): Promise<Diagnostic[]> {
    if (!this.worker) {
      const setup = { modules: this.modules, mostMemory: MOST_MEMORY, mostOutput: MOST_OUTPUT };
      this.worker = this.startWorker(setup);
      await this.ask(undefined, 'ready', LONGEST_WAIT);
    }
    const { worker } = this;
    if (worker.source === source) return [];
    const errors = await this.ask({ kind: 'prepare', source }, 'errors', LONGEST_WAIT);
    worker.source = errors.length > 0 ? undefined : source;
    return errors;
  }

  private async run(
    source: string,
    input: string,
    limits: RunLimits,
    hear?: (lines: TracedLine[]) => void,
  ): Promise<RunOutcome> {
    await this.prepare(source);
    const mode = hear ? 'traced' : limits.seconds === undefined ? 'counted' : 'timed';
    const lines = Math.min(Math.floor(limits.lines), MOST_LINES);
    const seconds = limits.seconds ?? LEAST_SECONDS + lines / 1e6;
    // So that no program lives on by sending these. A call shows as up to two lines more than were counted.
    let [pulsesLeft, linesLeft] = [seconds, hear ? 3 * lines + 3 : 0];
    const hearProgress = (batch?: TracedLine[]): void => {
      if (batch) linesLeft -= Math.max(batch.length, 1);
      else pulsesLeft--;
      if (linesLeft < 0 || pulsesLeft < 0) throw new Silence();
      if (batch) hear?.(batch);
    };
    const request = { kind: 'run', mode, input, lines, seconds } as const;
    try {
      return await this.ask(request, 'outcome', Math.max(limits.seconds ?? 0, LONGEST_SILENCE), hearProgress);
    } catch (error) {
      if (error instanceof Silence) return { output: '', crash: { kind: 'loop' } };
      throw error;
    }
  }

  /** Waits for one kind of reply. Anything else, or nothing for so many seconds, ends the worker. */
  private ask<Kind extends keyof Replies>(
    request: Request | undefined,
    wanted: Kind,
    seconds: number,
    hearProgress?: (batch?: TracedLine[]) => void,
  ): Promise<Replies[Kind]> {
    const { port, end } = this.worker!;
    return new Promise((resolve, reject) => {
      // Counted off one by one, so that a device that has slept loses only one.
      let secondsLeft = seconds;
      const timer = setInterval(
        () => --secondsLeft > 0 || abandon(new Silence('Python did not answer.')),
        1000,
      );
      const settle = (): void => {
        clearInterval(timer);
        this.abandon = undefined;
        // A worker that speaks unasked is a program's doing.
        port.onmessage = discard;
      };
      const discard = (): void => {
        port.close();
        end();
        if (this.worker?.port === port) this.worker = undefined;
      };
      const abandon = (error: unknown): void => {
        settle();
        discard();
        reject(error);
      };
      this.abandon = abandon;
      port.onmessage = ({ data }) => {
        try {
          const reply = readReply(data);
          if (reply.kind === 'failed') throw failure(reply.value);
          if (hearProgress && (reply.kind === 'lines' || reply.kind === 'pulse')) {
            secondsLeft = seconds;
            return hearProgress(reply.kind === 'lines' ? reply.value : undefined);
          }
          if (reply.kind !== wanted) throw new TypeError('Python answered out of turn.');
          settle();
          resolve(reply.value as Replies[Kind]);
        } catch (error) {
          abandon(error);
        }
      };
      if (request) port.postMessage(request);
    });
  }
}

function aborted(): Error {
  return new DOMException('The program was stopped.', 'AbortError');
}

function failure(message: string): Error {
  const lacksMemory = /out of memory|allocat\w+ (failed|memory)|not allocate|MemoryError/i.test(message);
  return Object.assign(new Error(message), lacksMemory && { name: 'OutOfMemoryError' });
}
