import { execute } from '../execute.ts';
import type { DebugTables } from '../ir/tables.ts';
import { trace } from '../trace/tracer.ts';
import { serve, type RunAnswer, type RunRequest } from './protocol.ts';

let loaded: { module: WebAssembly.Module; tables: DebugTables };

serve<RunRequest, RunAnswer>(async ({ build, input, limits, traced }, pulse) => {
  if (build) loaded = { module: await WebAssembly.compile(build.wasm), tables: build.tables };
  pulse({});
  const run = { ...loaded, input, lines: limits.lines, pulse: (line?: number) => pulse({ line }) };
  return traced ? trace(run, (lines) => pulse({ lines: JSON.stringify(lines) })) : execute(run);
});
