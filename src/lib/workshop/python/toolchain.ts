import type { Toolchain, ToolFiles } from '../program.ts';
import { startInFrame } from './frame.ts';
// eslint-disable-next-line longhand/imports -- the worker is given this file as text
import interpreter from './interpreter.js?raw';
import { RemotePython } from './remote.ts';
// eslint-disable-next-line longhand/imports -- the worker is given this file as text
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
