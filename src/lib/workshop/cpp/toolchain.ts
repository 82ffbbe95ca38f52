import type { Program, RunLimits, RunOutcome, Toolchain, ToolFiles, TracedLine } from '../program.ts';
import type { Build } from './compiler.ts';
import { SECONDS_FOR_A_PULSE } from './limits.ts';
import { Channel } from './workers/channel.ts';
// Inline, so that a worker that was ended can be started again with no connection.
import CompileWorker from './workers/compile.worker.ts?worker&inline';
import {
  outOfMemory,
  type CompilerAnswer,
  type CompilerRequest,
  type RunAnswer,
  type RunRequest,
} from './workers/protocol.ts';
import RunWorker from './workers/run.worker.ts?worker&inline';

/** Clang takes most of a gigabyte, and a tab gets only a part of what the device has. */
const LEAST_GIGABYTES = 2;
/** A compiler that is silent for this long has been ended by the browser, or is swapping. */
const SECONDS_TO_COMPILE = 240;

/** C and C++. Clang stays loaded in one worker, and programs run in another, which costs little to end. */
export function createCppToolchain(files: ToolFiles): Toolchain {
  const compiler = new Channel<CompilerRequest, CompilerAnswer>(() => new CompileWorker());
  const runner = new Channel<RunRequest, RunAnswer>(() => new RunWorker());
  let lastRun: Build | undefined;

  function compile(request: CompilerRequest): Promise<CompilerAnswer> {
    return compiler.ask({
      request: () => request,
      seconds: SECONDS_TO_COMPILE,
      onSilence: () => {
        throw outOfMemory('the compiler stopped answering');
      },
    });
  }

  function run(
    build: Build,
    input: string,
    limits: RunLimits,
    hear?: (lines: TracedLine[]) => void,
  ): Promise<RunOutcome> {
    let line: number | undefined;
    return runner.ask({
      request: (isNew) => {
        const isLoaded = !isNew && lastRun === build;
        lastRun = build;
        return {
          build: isLoaded ? undefined : { wasm: build.wasm, tables: build.tables },
          input,
          limits,
          traced: !!hear,
        };
      },
      seconds: limits.seconds ?? SECONDS_FOR_A_PULSE,
      onSilence: () => ({ output: '', crash: { kind: 'loop', line } }),
      onPulse: (pulse) => {
        line = pulse.line ?? line;
        if (pulse.lines) hear?.(JSON.parse(pulse.lines));
      },
    });
  }

  function programOf(build: Build): Program {
    let optimised: CompilerAnswer | undefined;
    return {
      async run(input, limits) {
        if (limits.seconds === undefined) return run(build, input, limits);
        optimised ??= await compile({ files, optimise: build });
        return run(optimised as Build, input, limits);
      },
      trace: (input, { lines }, hear) => run(build, input, { lines }, hear),
    };
  }

  return {
    async build(source, language) {
      const { deviceMemory = LEAST_GIGABYTES } = navigator as { deviceMemory?: number };
      if (deviceMemory < LEAST_GIGABYTES) throw outOfMemory(`it has ${deviceMemory} GB`);
      const built = await compile({ files, source, language: language === 'c' ? 'c' : 'cpp' });
      return 'errors' in built ? built : { program: programOf(built) };
    },
    stop() {
      compiler.stop();
      runner.stop();
    },
  };
}
