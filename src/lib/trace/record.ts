import type { Options } from '../common/options.ts';
import { prepare } from '../expression/prepare.ts';
import { withDetail } from './detail.ts';
import { Recorder, type RecorderSetup } from './recorder.ts';
import { Timeline } from './timeline.ts';

const CHUNK_STEPS = 4096;

/** Records a whole calculation on this thread. For work known to be short; the player uses a worker. */
export function record(text: string, options: Options = {}, setup?: RecorderSetup): Timeline {
  const task = withDetail(prepare(text, options));
  const recorder = new Recorder(task, setup);
  const timeline = new Timeline(task.options);
  while (!recorder.ending) timeline.add(recorder.record((drafted) => drafted >= CHUNK_STEPS));
  return timeline;
}
