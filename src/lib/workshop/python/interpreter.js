/**
 * The worker that holds Pyodide. It is handed to the frame as text, so what it needs is passed in.
 *
 * Each run starts from a copy of the interpreter's memory, and ends with an exception thrown through it from here.
 *
 * @import { Request, Setup } from './messages.ts'
 * @import { Streams } from './streams.js'
 * @typedef {(text: string) => void} Post
 */

const SECOND = 1000;
const SIGINT = 2;
const PAGE = 2 ** 16;
/** Milliseconds. A longer gap between two looks at the clock is put down to the device, which may have slept. */
const LONGEST_GAP = 250;

/** Thrown through the interpreter. `outcome` is missing if Python has yet to say where it was. */
class Ended {
  /** @param {object} [outcome] */
  constructor(outcome) {
    this.outcome = outcome;
  }
}

/**
 * Loads Pyodide from files in memory, which is all that the frame's policy allows.
 * @param {Record<string, Blob>} files
 */
export async function loadFrom(files) {
  /** @param {string} name */
  const script = (name) => import(URL.createObjectURL(new Blob([files[name]], { type: 'text/javascript' })));
  const [{ loadPyodide }, { default: createPyodideModule }] = await Promise.all(
    ['pyodide.mjs', 'pyodide.asm.mjs'].map(script),
  );
  const { fetch } = globalThis;
  const { instantiateStreaming } = WebAssembly;
  globalThis.fetch = async (url) =>
    new Response(files[String(url).replace(/.*\//, '')], { headers: { 'content-type': 'application/wasm' } });
  try {
    return await new Promise((resolve, reject) => {
      // Pyodide only logs this failure, and then waits for ever.
      WebAssembly.instantiateStreaming = (response, imports) => {
        const instance = instantiateStreaming(response, imports);
        instance.catch(reject);
        return instance;
      };
      loadPyodide({ indexURL: 'held:/', createPyodideModule }).then(resolve, reject);
    });
  } finally {
    globalThis.fetch = fetch;
  }
}

/**
 * Answers requests, with texts of the form `kind JSON`.
 * @param {() => Promise<any>} load
 * @param {typeof Streams} Streams
 * @param {Setup} setup
 * @param {MessagePort} port
 */
export async function serve(load, Streams, setup, port) {
  /** @type {Post} */
  const post = (text) => port.postMessage(text);
  /** @param {unknown} error */
  const fail = (error) =>
    post(`failed ${JSON.stringify(String(/** @type {Error} */ (error)?.message ?? error).slice(0, 300))}`);
  try {
    const interpreter = new Interpreter(await load(), Streams, setup, post);
    port.onmessage = ({ data }) => {
      try {
        interpreter.answer(data);
      } catch (error) {
        fail(error);
      }
    };
    post('ready true');
  } catch (error) {
    fail(error);
  }
}

class Interpreter {
  /** Milliseconds until Python is next told that a second has passed; and when the clock was last read. */
  untilSignal = Infinity;
  lastLook = 0;
  lacksMemory = false;
  /** @type {[start: number, bytes: Uint8Array][]} */
  copy = [];
  /** What Python said of the program that it was last given. */
  errors = '';

  /**
   * @param {any} pyodide
   * @param {typeof Streams} Streams
   * @param {Setup} setup
   * @param {Post} post
   */
  constructor(pyodide, Streams, { modules, mostMemory, mostOutput }, post) {
    this.module = pyodide._module;
    this.post = post;
    this.stackTop = this.module.stackSave();
    const folder = `${pyodide._api.sitePackages}/longhand`;
    pyodide.FS.mkdir(folder);
    for (const [name, text] of Object.entries(modules)) pyodide.FS.writeFile(`${folder}/${name}`, text);
    this.streams = new Streams(
      pyodide.FS,
      mostOutput,
      (text) => this.hear(text),
      () => {
        throw new Ended();
      },
    );
    this.limitMemory(mostMemory);
    // Python looks at this often, even within one huge multiplication. It is meant to be shared memory, which we lack.
    const signal = () => {
      const now = Date.now();
      this.untilSignal -= Math.min(now - this.lastLook, LONGEST_GAP);
      this.lastLook = now;
      if (this.untilSignal > 0) return 0;
      this.untilSignal = SECOND;
      return SIGINT;
    };
    pyodide.setInterruptBuffer(Object.defineProperty({}, 0, { get: signal, set() {} }));
    this.call('set_up');
    this.save();
  }

  /** @param {Request} request */
  answer(request) {
    this.restore();
    this.streams.reset(request.kind === 'run' ? request.input : '');
    if (request.kind === 'prepare') {
      this.call('prepare', request.source);
      this.save();
      return this.post(this.errors);
    }
    [this.untilSignal, this.lastLook] = [SECOND, Date.now()];
    const outcome = this.ending('run', request.mode, request.lines, request.seconds);
    if (this.lacksMemory) throw new Error('out of memory');
    this.post(`outcome ${JSON.stringify({ ...outcome, ...this.streams.result() })}`);
  }

  /**
   * Calls a function that ends the run. If the run breaks off from outside, Python is asked for the line.
   * @param {string} name
   * @param {(string | number)[]} args
   * @returns {object}
   */
  ending(name, ...args) {
    let kind = 'other';
    try {
      this.call(name, ...args);
    } catch (error) {
      if (error instanceof Ended && error.outcome) return error.outcome;
      if (error instanceof Ended) kind = 'output';
      else if (/** @type {Error} */ (error)?.name === 'ExitStatus') return {};
      else if (/stack|recursion/i.test(String(error))) kind = 'recursion';
    } finally {
      this.untilSignal = Infinity;
    }
    if (name === 'stop' || kind === 'other') return { crash: { kind: name === 'stop' ? args[0] : kind } };
    // The frames that were thrown through are still in use, so the stack is left where it stands.
    // Python lets go of its lock while it writes.
    this.module._PyGILState_Ensure();
    return this.ending('stop', kind);
  }

  /**
   * Goes round Pyodide's own calls, which take any exception from JavaScript as fatal.
   * @param {string} name
   * @param {(string | number)[]} args
   */
  call(name, ...args) {
    const code = `__import__("longhand").runner.${name}(*${JSON.stringify(args)})`;
    if (this.module._PyRun_SimpleString(this.module.stringToNewUTF8(code)) !== 0)
      throw new Error(this.streams.errors.slice(-300));
  }

  /** @param {string} text */
  hear(text) {
    if (text.startsWith('outcome ')) throw new Ended(JSON.parse(text.slice('outcome '.length)));
    if (text.startsWith('errors ')) this.errors = text;
    else this.post(text);
    // A trace is slow, so only a second that brings no batch is held against it.
    if (text.startsWith('lines ')) this.untilSignal = SECOND;
  }

  /** Copies all but the stack, which is idle between calls. */
  save() {
    const { module } = this;
    const parts = [
      [0, module._emscripten_stack_get_end()],
      [this.stackTop, module._sbrk(0)],
    ];
    this.copy = parts.map(([start, end]) => [start, module.HEAPU8.slice(start, end)]);
  }

  restore() {
    for (const [start, bytes] of this.copy) this.module.HEAPU8.set(bytes, start);
    this.module.stackRestore(this.stackTop);
  }

  /**
   * A refusal here is a `MemoryError` in Python. One by the browser is the device's fault.
   * @param {number} most
   */
  limitMemory(most) {
    const { memory } = this.module;
    const [grow, limit] = [memory.grow.bind(memory), memory.buffer.byteLength + most];
    memory.grow = (/** @type {number} */ pages) => {
      if (memory.buffer.byteLength + pages * PAGE > limit) throw new RangeError('past the limit');
      this.lacksMemory = true;
      const before = grow(pages);
      this.lacksMemory = false;
      return before;
    };
  }
}
