import { outOfMemory, type Pulse, type Reply } from './protocol.ts';

interface Job<Request, Answer> {
  /** Made when its turn comes, since it may depend on whether the worker is a new one. */
  request(isNew: boolean): Request;
  /** How long the worker may be silent once it has begun, and what that means. It is then ended. */
  seconds: number;
  onSilence(): Answer;
  onPulse?(pulse: Pulse): void;
}

/** Time enough for a worker to start on the slowest device. One that is refused its memory may never say so. */
const SECONDS_TO_START = 60;

/** A worker that does one job at a time. It is started when needed, and can be ended at any moment. */
export class Channel<Request, Answer> {
  private worker?: Worker;
  private timer?: ReturnType<typeof setTimeout>;
  private readonly queue: {
    job: Job<Request, Answer>;
    resolve(answer: Answer): void;
    reject(error: unknown): void;
  }[] = [];

  constructor(private readonly start: () => Worker) {}

  ask(job: Job<Request, Answer>): Promise<Answer> {
    return new Promise((resolve, reject) => {
      if (this.queue.push({ job, resolve, reject }) === 1) this.begin();
    });
  }

  /** An idle worker is kept, with all that it has loaded. */
  stop(): void {
    if (this.queue.length > 0) this.end();
    for (const { reject } of this.queue.splice(0)) reject(new DOMException('Stopped', 'AbortError'));
  }

  private begin(): void {
    const { job } = this.queue[0];
    try {
      const request = job.request(!this.worker);
      const worker = (this.worker ??= this.start());
      worker.onmessage = ({ data }: MessageEvent<Reply<Answer>>) => this.hear(data, job);
      worker.onerror = worker.onmessageerror = () => this.fail(outOfMemory('a worker ended'));
      worker.postMessage(request);
      this.wait(SECONDS_TO_START, () => this.fail(outOfMemory('a worker did not start')));
    } catch (error) {
      this.fail(error);
    }
  }

  private hear(reply: Reply<Answer>, job: Job<Request, Answer>): void {
    if ('failure' in reply) return this.fail(Object.assign(new Error(), reply.failure));
    if ('answer' in reply) return this.settle(() => reply.answer);
    this.wait(job.seconds, () => {
      this.end();
      this.settle(job.onSilence);
    });
    job.onPulse?.(reply.pulse);
  }

  private fail(error: unknown): void {
    this.end();
    this.settle(() => {
      throw error;
    });
  }

  private settle(answer: () => Answer): void {
    clearTimeout(this.timer);
    const waiting = this.queue.shift();
    try {
      waiting?.resolve(answer());
    } catch (error) {
      waiting?.reject(error);
    }
    if (this.queue.length > 0) this.begin();
  }

  /** Counts single seconds, so that a device that slept or a page that was busy does not use up the time. */
  private wait(seconds: number, then: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(
      seconds > 1 ? () => this.wait(seconds - 1, then) : then,
      Math.min(seconds, 1) * 1000,
    );
  }

  private end(): void {
    clearTimeout(this.timer);
    if (this.worker) this.worker.onmessage = this.worker.onerror = this.worker.onmessageerror = null;
    this.worker?.terminate();
    this.worker = undefined;
  }
}
