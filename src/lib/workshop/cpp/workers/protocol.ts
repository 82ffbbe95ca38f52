import type { Diagnostic, RunLimits, RunOutcome, ToolFiles } from '../../program.ts';
import type { Build } from '../compiler.ts';

export type CompilerRequest = { files: ToolFiles } & (
  { source: string; language: 'c' | 'cpp' } | { optimise: Build }
);
export type CompilerAnswer = Build | { errors: Diagnostic[] };

export interface RunRequest {
  /** Left out when it is the one that ran last. */
  build?: Pick<Build, 'wasm' | 'tables'>;
  input: string;
  limits: RunLimits;
  traced: boolean;
}
export type RunAnswer = RunOutcome;

/** A sign of life from work that is still going on. */
export interface Pulse {
  line?: number;
  /** A batch of `TracedLine`s as JSON, which crosses between threads several times faster than the objects would. */
  lines?: string;
}

export type Reply<Answer> =
  { pulse: Pulse } | { answer: Answer } | { failure: { name: string; message: string } };

export function outOfMemory(cause: string): Error {
  return Object.assign(new Error(`This device lacks the memory: ${cause}`), { name: 'OutOfMemoryError' });
}

/** Answers each request to this worker. */
export function serve<Request, Answer>(
  work: (request: Request, pulse: (pulse: Pulse) => void) => Promise<Answer>,
): void {
  const reply = (message: Reply<Answer>): void => self.postMessage(message);
  self.onmessage = async ({ data }: MessageEvent<Request>) => {
    try {
      reply({ answer: await work(data, (pulse) => reply({ pulse })) });
    } catch (thrown) {
      // Each engine has its own words for it.
      const error = thrown instanceof Error ? thrown : new Error(String(thrown));
      const lacksMemory = /out.of.memory|allocat/i.test(error.message);
      const { name, message } = lacksMemory ? outOfMemory(error.message) : error;
      reply({ failure: { name, message } });
    }
  };
}
