import type { Command } from '@yowasp/clang';
import type { ToolFiles } from '../../program.ts';
import { Compiler } from '../compiler.ts';
import { serve, type CompilerAnswer, type CompilerRequest } from './protocol.ts';

/** What Clang's own memory grows to on a large header, in pages of 64 KB. */
const PAGES_NEEDED = 4096;

let compiler: Compiler | undefined;

serve<CompilerRequest, CompilerAnswer>(async (request, pulse) => {
  pulse({});
  compiler ??= new Compiler(await loadClang(request.files));
  pulse({});
  if ('source' in request) return compiler.build(request.source, request.language);
  return { ...request.optimise, wasm: await compiler.optimised(request.optimise) };
});

/** The package fetches its files from beside its script. Here that reads the given files, and nothing else. */
async function loadClang(files: ToolFiles): Promise<Command> {
  // Refused now, it is an error that can be caught. Later it might end the tab.
  new WebAssembly.Memory({ initial: PAGES_NEEDED });
  self.fetch = async (url) =>
    new Response(files[String(url).split('/').at(-1)!], { headers: { 'content-type': 'application/wasm' } });
  // No path can be resolved against the address of a blob.
  const script = (await files['bundle.js'].text()).replace(/import\.meta\.url/g, '"file:///"');
  const address = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  const { runClang }: { runClang: Command } = await import(/* @vite-ignore */ address);
  URL.revokeObjectURL(address);
  await runClang(undefined, {}, { fetchProgress: () => {} });
  return runClang;
}
