/** The loaded toolchains, which every task shares for as long as the page is open. */
import type { Language, Toolchain, ToolFiles } from '../program.ts';
import { loadTool, type Tool } from '../tools/index.ts';

export type Built = Awaited<ReturnType<Toolchain['build']>>;

const MAKERS: Record<Tool, () => Promise<(files: ToolFiles) => Toolchain>> = {
  clang: async () => (await import('../cpp/toolchain.ts')).createCppToolchain,
  python: async () => (await import('../python/toolchain.ts')).createPythonToolchain,
};

const loaded: Partial<Record<Tool, Toolchain>> = {};
let last: { source: string; language: Language; built: Built } | undefined;

export function toolFor(language: Language): Tool {
  return language === 'py' ? 'python' : 'clang';
}

export async function toolchainFor(
  language: Language,
  root: string,
  onProgress: (done: number, total: number) => void,
  signal: AbortSignal,
): Promise<Toolchain> {
  const tool = toolFor(language);
  if (loaded[tool]) return loaded[tool];
  // The script comes last: a browser that fails to fetch one may not try again until the page is reloaded.
  const files = await loadTool(tool, root, onProgress, signal);
  const create = await MAKERS[tool]();
  return (loaded[tool] ??= create(files));
}

/**
 * Builds a program, unless it is the one built last. The signal ends the build and every run of what it gives.
 * An idle toolchain is left alone, since it may take seconds to start again.
 */
export async function build(
  toolchain: Toolchain,
  source: string,
  language: Language,
  signal: AbortSignal,
): Promise<Built> {
  async function heeding<Result>(work: () => Promise<Result>): Promise<Result> {
    const stop = (): void => toolchain.stop();
    signal.throwIfAborted();
    signal.addEventListener('abort', stop);
    const result = await work().finally(() => signal.removeEventListener('abort', stop));
    signal.throwIfAborted();
    return result;
  }

  if (last?.source !== source || last.language !== language)
    last = { source, language, built: await heeding(() => toolchain.build(source, language)) };
  if ('errors' in last.built) return last.built;
  const { program } = last.built;
  return {
    program: {
      run: (...request) => heeding(() => program.run(...request)),
      trace: (...request) => heeding(() => program.trace(...request)),
    },
  };
}
