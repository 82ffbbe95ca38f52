import type { Options } from '../common/options.ts';
import { Job } from '../player/work/job.ts';

/** A value from the engine's worker, or nothing if it is refused. A float comes back as a plain decimal. */
export async function solve(text: string, options: Options): Promise<string | undefined> {
  const value = await new Promise<string | undefined>((resolve) => {
    const job = new Job((reply) => {
      if (reply.type !== 'solved' && reply.type !== 'refused') return;
      job.stop();
      resolve(reply.type === 'solved' ? reply.outcome.value : undefined);
    });
    job.send({ type: 'solve', question: { text, options } });
  });
  return value && options.mode === 'float' ? solve(value, {}) : value;
}
