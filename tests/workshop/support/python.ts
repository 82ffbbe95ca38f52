import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MessageChannel, Worker } from 'node:worker_threads';
import type { Program, Toolchain } from '../../../src/lib/workshop/program.ts';
import { RemotePython, type StartWorker } from '../../../src/lib/workshop/python/remote.ts';

const FOLDER = 'src/lib/workshop/python';
const urlOf = (path: string) => JSON.stringify(pathToFileURL(resolve(path)).href);

const WORKER = `const { setup, port } = require('node:worker_threads').workerData;
const load = async () => (await import(${urlOf('node_modules/pyodide/pyodide.mjs')})).loadPyodide({ indexURL: 'node_modules/pyodide' });
Promise.all([import(${urlOf(`${FOLDER}/interpreter.js`)}), import(${urlOf(`${FOLDER}/streams.js`)})])
  .then(([{ serve }, { Streams }]) => serve(load, Streams, setup, port));`;

const startThread: StartWorker = (setup) => {
  const { port1, port2: port } = new MessageChannel();
  const worker = new Worker(WORKER, {
    eval: true,
    workerData: { setup, port },
    transferList: [port],
    execArgv: [],
  });
  // An idle interpreter must not keep the process alive. While it works, the timer that watches it does that.
  worker.unref();
  port1.addEventListener('message', () => undefined);
  port1.unref();
  return { port: port1 as never, end: () => void worker.terminate() };
};

let shared: Toolchain | undefined;

/** The workshop's Python, with a thread in place of the frame. There is no fence, so it is for our own programs only. */
export function pythonToolchain(): Toolchain {
  const names = readdirSync(`${FOLDER}/longhand`).filter((name) => name.endsWith('.py'));
  const modules = names.map((name) => [name, readFileSync(`${FOLDER}/longhand/${name}`, 'utf8')]);
  return (shared ??= new RemotePython(startThread, Object.fromEntries(modules)));
}

export async function pythonProgram(source: string): Promise<Program> {
  const built = await pythonToolchain().build(source, 'py');
  if ('errors' in built) throw new Error(built.errors[0].text);
  return built.program;
}
