import { Fault, type ErrorCode } from './common/fault.ts';
import { CHOICES, choiceOf, type Options } from './common/options.ts';
import { calculate, type Outcome } from './expression/calculate.ts';
import { prepare, solve, teachingMachine } from './expression/prepare.ts';
import { narrate } from './language/narration/index.ts';
import { textOf, type Speaker } from './language/speaker.ts';
import { speakerOf } from './language/speakers.ts';
import { withDetail } from './trace/detail.ts';
import { Driver } from './trace/driver.ts';

export type { ErrorCode, Options };

export interface Result {
  /** The same in every language. */
  value: string;
  /** False if any rounding, of a typed number too, changed a value. */
  exact: boolean;
  /** Sentences on how the input was read, and on any method that gave way. */
  notes: string[];
}

export interface NarratedStep {
  kind: string;
  routine: string;
  /** How many calls deep the routine is. */
  depth: number;
  text: string;
}

/** Bad input: nothing else is thrown for it. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    /** An index into the text as typed, where a place is at fault. */
    readonly position?: number,
  ) {
    super(message);
  }
}

/** Works out an expression. Any base or method that is not named is the fastest. */
export function evaluate(expression: string, options?: Options): Result {
  try {
    return worded(solve(prepare(expression, options)), speakerFor(options));
  } catch (error) {
    throw explained(error, options);
  }
}

/** Yields each step of the working as it is asked for, then returns what `evaluate` would. */
export function* steps(expression: string, options?: Options): Generator<NarratedStep, Result, undefined> {
  let blame = (error: unknown): unknown => error;
  try {
    const task = withDetail(prepare(expression, options));
    const speaker = speakerOf(choiceOf(task.options, 'lang'));
    const m = teachingMachine(task);
    blame = (error) => m.journal.blame(error);
    const driver = new Driver('calculate', calculate(m, task.reading));
    for (let step = driver.next(); step; step = driver.next()) {
      const { frame } = driver;
      const text = textOf(narrate({ step, frame, shown: frame.shown, options: task.options }, speaker));
      yield { kind: step.kind, routine: frame.routine, depth: frame.depth, text };
    }
    return worded(driver.result!, speaker);
  } catch (error) {
    throw explained(blame(error), options);
  }
}

function worded({ value, exact, notes }: Outcome, speaker: Speaker): Result {
  return { value, exact, notes: notes.map((note) => speaker.text(note.key, note.values)) };
}

function explained(error: unknown, options?: Options): unknown {
  if (!(error instanceof Fault)) return error;
  const { code, key, values, position } = error.problem;
  return new InputError(code, speakerFor(options).text(key, values), position);
}

/** The options may be the very thing at fault, so they are not trusted here. */
function speakerFor(options?: Options): Speaker {
  return speakerOf(CHOICES.lang.find((lang) => lang === options?.lang) ?? 'en');
}
