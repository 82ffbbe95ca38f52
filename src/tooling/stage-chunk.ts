import { basename } from 'node:path';
import type { Plugin } from 'vite';

interface Graph {
  getModuleInfo(id: string): { importers: string[] } | null;
}

const FIRST_PAGE = /\/src\/routes\/\+(page|layout)\.svelte$/;
const ENGINE = '/player/work/worker.ts';
/** Tells Chromium to compile the script on another thread as it comes, and not each function at its first call. */
const COMPILE_EARLY = '//# allFunctionsCalledOnLoad';

/** Puts all that the stage starts with in one script. On a slow network, each further request is a wait. */
export function stageChunk(): Plugin {
  return {
    name: 'longhand-stage-chunk',
    enforce: 'post',
    applyToEnvironment: ({ name }) => name === 'client',
    outputOptions: (options) =>
      options.codeSplitting === false
        ? undefined
        : {
            ...options,
            codeSplitting: { groups: [{ name: (id, graph) => (isOnStage(id, graph) ? 'stage' : null) }] },
          },
    // Last, since the hint counts only on the first line.
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
        const stage = chunks.find(({ name }) => name === 'stage');
        const engine = chunks.find(({ moduleIds }) => moduleIds.some((id) => id.includes(ENGINE)));
        if (!stage || !engine) return;
        // Asked for first, the engine arrives while the rest of this script runs. Its own import reports a failure.
        const fetchEngine = `import('./${basename(engine.fileName)}').catch(() => {});`;
        stage.code = [COMPILE_EARLY, fetchEngine, stage.code].join('\n');
      },
    },
  };
}

function isOnStage(id: string, graph: Graph): boolean {
  const above = new Set([id]);
  for (const each of above) {
    if (FIRST_PAGE.test(each)) return true;
    for (const importer of graph.getModuleInfo(each)?.importers ?? []) above.add(importer);
  }
  return false;
}
