import { checkProgram, checksOf, limitsFor } from '../check/index.ts';
import type { Diagnostic, Language, Program, RunOutcome } from '../program.ts';
import { ToolError } from '../tools/index.ts';
import type { Verdict } from '../verdict.ts';
import type { Remark } from '../words/index.ts';
import { build, toolchainFor } from './builder.ts';

/** A program as it was when a button was pressed. */
export interface Subject {
  source: string;
  language: Language;
}

export interface Watched extends Subject {
  program: Program;
  input: string;
  wanted?: string;
}

export interface Activity {
  phase: 'loading' | 'compiling' | 'checking' | 'running';
  done?: number;
  total?: number;
}

/** One job at a time on the whole page, since all tasks share the toolchains. */
let working: Bench | undefined;

/** Checks, runs and watches programs, and holds what came of it. */
export class Bench {
  activity = $state.raw<Activity>();
  /** What the last job found. A run on the learner's own input has `outcome`, or else the `errors` that kept it from running. */
  result = $state.raw<Subject & { verdict?: Verdict; outcome?: RunOutcome; errors?: Diagnostic[] }>();
  watched = $state.raw<Watched>();
  /** Why the last job did not end, and the way to take it up again if that may help. */
  halt = $state.raw<{ remark: Remark; again?: () => void }>();

  private job?: AbortController;

  constructor(private readonly root: () => string) {}

  check(subject: Subject, task: string, record: (hasPassed: boolean) => void): void {
    const conclude = (verdict: Verdict): void => {
      this.result = { ...subject, verdict };
      record(verdict.kind === 'passed');
    };
    this.result = undefined;
    this.start(
      subject,
      async (program, signal) => {
        const verdict = await checkProgram(program, await checksOf(task), (done, total) => {
          if (!signal.aborted) this.activity = { phase: 'checking', done, total };
        });
        if (!signal.aborted) conclude(verdict);
      },
      (errors) => conclude({ kind: 'not-compiled', runs: 0, errors, notes: [] }),
    );
  }

  run(subject: Subject, input: string): void {
    this.result = undefined;
    this.start(subject, async (program, signal) => {
      const outcome = await program.run(withLineEnd(input), limitsFor(input));
      if (!signal.aborted) this.result = { ...subject, outcome };
    });
  }

  watch(subject: Subject, input: string, wanted?: string): void {
    this.start(subject, async (program) => {
      this.watched = { ...subject, program, input: withLineEnd(input), wanted };
    });
  }

  stop(): void {
    this.end();
    this.halt = { remark: { key: 'page.stopped' } };
  }

  /** Ends any job, and the run that is being watched. */
  end(): void {
    this.job?.abort();
    this.job = this.activity = this.watched = this.halt = undefined;
  }

  clear(): void {
    this.end();
    this.result = undefined;
  }

  private async start(
    subject: Subject,
    use: (program: Program, signal: AbortSignal) => Promise<void>,
    refuse = (errors: Diagnostic[]): void => void (this.result = { ...subject, errors }),
  ): Promise<void> {
    working?.end();
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- it is remembered, not renamed
    working = this;
    const { signal } = (this.job = new AbortController());
    const report = (activity?: Activity): void => void (signal.aborted || (this.activity = activity));
    try {
      report({ phase: 'loading' });
      const hear = (done: number, total: number): void => report({ phase: 'loading', done, total });
      const toolchain = await toolchainFor(subject.language, this.root(), hear, signal);
      report({ phase: 'compiling' });
      const built = await build(toolchain, subject.source, subject.language, signal);
      signal.throwIfAborted();
      report({ phase: 'running' });
      if ('errors' in built) refuse(built.errors);
      else await use(built.program, signal);
    } catch (error) {
      if (signal.aborted) return;
      const remark = remarkOn(error);
      this.halt = { remark, again: () => this.start(subject, use, refuse) };
    } finally {
      report(undefined);
    }
  }
}

function remarkOn(error: unknown): Remark {
  if (error instanceof ToolError) return error.remark;
  if ((error as Error)?.name === 'OutOfMemoryError') return { key: 'page.no-memory' };
  return { key: 'page.failed', values: { cause: error instanceof Error ? error.message : String(error) } };
}

/** As on a judge, since a program that reads up to a line's end may count on it. */
function withLineEnd(input: string): string {
  return input === '' || input.endsWith('\n') ? input : `${input}\n`;
}
