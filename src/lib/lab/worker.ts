import { Fault } from '../common/fault.ts';
import { measureCosts } from './cost/measure.ts';
import { studyEncodings } from './encodings/study.ts';
import type { ExperimentName, Reply } from './report.ts';
import { studyRounding } from './rounding/study.ts';

const EXPERIMENTS = { cost: measureCosts, rounding: studyRounding, encodings: studyEncodings };

function reply(message: Reply<unknown>): void {
  self.postMessage(message);
}

self.onmessage = ({ data }: MessageEvent<{ name: ExperimentName; settings: never }>) => {
  try {
    for (const report of EXPERIMENTS[data.name](data.settings)) reply({ type: 'report', ...report });
    reply({ type: 'done' });
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    reply({ type: 'refused', problem: error.problem });
  }
};
