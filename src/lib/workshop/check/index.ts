import type { Program } from '../program.ts';
import type { Verdict } from '../verdict.ts';
import type { Remark } from '../words/index.ts';
import type { Checks } from './checks.ts';
import { examinerFor, isEndless, type Examiner, type Trial } from './examiner.ts';
import { inputsOf, timedInputsOf } from './inputs.ts';
import { mistakeIn } from './mistakes/index.ts';
import { shrink } from './shrink.ts';
import { Stopwatch } from './timing.ts';

export { limitsFor, sampleOf, type Checks } from './checks.ts';

export async function checksOf(task: string): Promise<Checks> {
  const files = import.meta.glob<Checks>('../tasks/*/checks.json', { import: 'default' });
  const load = files[`../tasks/${task}/checks.json`];
  if (!load) throw new Error(`The task “${task}” has no checks.json`);
  return load();
}

/** Tries a program on a task's inputs, from small to large, and shrinks the first that fails. */
export async function checkProgram(
  program: Program,
  checks: Checks,
  onProgress?: (done: number, total: number) => void,
): Promise<Verdict> {
  const counted = inputsOf(checks);
  const inputs = [...counted, ...timedInputsOf(checks)];
  onProgress?.(0, inputs.length);
  const examiner = await examinerFor(program, checks, counted);
  const stopwatch = new Stopwatch(examiner);
  for (const [i, input] of inputs.entries()) {
    const { trial, tooSlow } =
      i < counted.length ? { trial: await examiner.try(input) } : await stopwatch.try(input);
    // The line at which time ran out is not at fault.
    if (tooSlow) return { ...failed(examiner, trial), crash: undefined, mistake: tooSlow };
    if (!trial.isRight) {
      const smallest = await shrink(examiner, trial);
      return { ...failed(examiner, smallest), mistake: await mistakeIn(smallest, examiner, counted) };
    }
    onProgress?.(i + 1, inputs.length);
  }
  return { kind: 'passed', runs: inputs.length, notes: notesOn(examiner) };
}

function failed(examiner: Examiner, { input, given, wanted, output, crash }: Trial): Verdict {
  return {
    kind: !crash ? 'wrong' : isEndless(crash) ? 'endless' : 'crashed',
    runs: examiner.seen.length,
    input: input.join('\n'),
    given,
    wanted,
    printed: output,
    crash,
    notes: notesOn(examiner),
  };
}

function notesOn({ prompts, separator, seen }: Examiner): Remark[] {
  const notes: Remark[] = [];
  if (prompts) notes.push({ key: 'check.prompts' });
  if (separator === ' ') notes.push({ key: 'check.one-line' });
  if (seen.some((outcome) => outcome.usedFiles)) notes.push({ key: 'check.files' });
  if (seen.some((outcome) => outcome.usedLongIntegers)) notes.push({ key: 'check.long-integers' });
  return notes;
}
