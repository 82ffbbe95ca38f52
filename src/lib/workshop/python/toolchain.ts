import type { Toolchain, ToolFiles } from '../program.ts';
import { startInFrame } from './frame.ts';
import interpreter from './interpreter.js?raw';
import { RemotePython } from './remote.ts';
import streams from './streams.js?raw';

const SOURCES = import.meta.glob<string>('./longhand/*.py', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** Python in the browser. It starts at the first build. */
export function createPythonToolchain(files: ToolFiles): Toolchain {
  const modules = Object.entries(SOURCES).map(([path, text]) => [path.replace(/.*\//, ''), text]);
  return new RemotePython(
    (setup) => startInFrame([interpreter, streams], files, setup),
    Object.fromEntries(modules),
  );
}
