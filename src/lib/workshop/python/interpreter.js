/**
 * The worker that holds Pyodide. It is handed to the frame as text, so it imports nothing.
 *
 * Each run starts from a copy of the interpreter's memory, and ends with an exception thrown through it from here.
 *
 * @import { Request, Setup } from './messages.ts'
 * @typedef {(text: string) => void} Post
 * @typedef {(bytes: Uint8Array) => void} Sink
 */

const SIGINT = 2;
const WRITING = 3;
const PAGE = 2 ** 16;
const MOST_FILES = 64;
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
 * @param {Setup} setup
 * @param {MessagePort} port
 */
export async function serve(load, setup, port) {
  /** @type {Post} */
  const post = (text) => port.postMessage(text);
  /** @param {unknown} error */
  const fail = (error) =>
    post(`failed ${JSON.stringify(String(/** @type {Error} */ (error)?.message ?? error).slice(0, 300))}`);
  try {
    const interpreter = new Interpreter(await load(), setup, post);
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
  /** Milliseconds that the run may take, and has taken; and when the clock was last read. */
  patience = Infinity;
  spent = 0;
  lastLook = 0;
  lacksMemory = false;
  /** @type {[start: number, bytes: Uint8Array][]} */
  copy = [];
  /** What Python said of the program that it was last given. */
  errors = '';

  /**
   * @param {any} pyodide
   * @param {Setup} setup
   * @param {Post} post
   */
  constructor(pyodide, { modules, mostMemory, mostOutput }, post) {
    this.module = pyodide._module;
    this.post = post;
    this.stackTop = this.module.stackSave();
    const folder = `${pyodide._api.sitePackages}/longhand`;
    pyodide.FS.mkdir(folder);
    for (const [name, text] of Object.entries(modules)) pyodide.FS.writeFile(`${folder}/${name}`, text);
    this.streams = new Streams(pyodide.FS, mostOutput, (bytes) => this.hear(new TextDecoder().decode(bytes)));
    this.limitMemory(mostMemory);
    // Python looks at this often, even within one huge multiplication. It is meant to be shared memory, which we lack.
    const signal = () => {
      const now = Date.now();
      this.spent += Math.min(now - this.lastLook, LONGEST_GAP);
      this.lastLook = now;
      if (this.spent < this.patience) return 0;
      this.patience = Infinity;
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
    this.patience = request.seconds * 1000;
    [this.spent, this.lastLook] = [0, Date.now()];
    const outcome = this.ending('run', request.mode, request.lines);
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
      this.patience = Infinity;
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
    // A trace is slow, so its time starts again with each batch.
    this.spent = 0;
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

/** A run's input and output. Any file that is opened to read holds the input, and any that is written is output. */
class Streams {
  printed = '';
  filed = '';
  errors = '';
  /** Output that the tracer has not yet asked for. @type {number[]} */
  unread = [];
  written = 0;
  filesOpened = 0;
  decoder = new TextDecoder();

  /**
   * @param {any} files Emscripten's file system
   * @param {number} most bytes of output
   * @param {Sink} hear
   */
  constructor(files, most, hear) {
    this.files = files;
    this.most = most;
    this.open = files.open.bind(files);
    this.device('printed', (bytes) => this.write('printed', bytes));
    this.device('filed', (bytes) => this.write('filed', bytes));
    this.device('errors', (bytes) => this.write('errors', bytes));
    this.device('channel', hear);
    this.reset('');
    files.open = (/** @type {string} */ path, /** @type {number} */ flags) => {
      const isWritten = (flags & WRITING) !== 0;
      const isLibrary =
        /^\/(lib\/|dev\/u?random)/.test(path) || files.isDir(files.analyzePath(path).object?.mode);
      if (isLibrary && !isWritten) return this.open(path, flags & ~this.CHANGING);
      if (isLibrary || ++this.filesOpened > MOST_FILES) throw new files.ErrnoError(this.NO_ACCESS);
      return isWritten ? this.open('/dev/filed', 'r+') : this.open('/input', 'r');
    };
  }

  /** The flags O_CREAT and O_TRUNC, and the error EACCES. */
  CHANGING = 64 | 512;
  NO_ACCESS = 2;

  /** @param {string} input */
  reset(input) {
    const { files, open } = this;
    Object.assign(this, { printed: '', filed: '', errors: '', unread: [], written: 0, filesOpened: 0 });
    this.decoder = new TextDecoder();
    files.streams.length = 0;
    const [stream, bytes] = [open('/input', 'w'), new TextEncoder().encode(input)];
    files.write(stream, bytes, 0, bytes.length);
    files.close(stream);
    open('/input', 'r');
    for (const name of ['printed', 'errors', 'channel']) open(`/dev/${name}`, 'r+');
  }

  result() {
    return { output: this.printed + this.filed, usedFiles: this.filesOpened > 0 };
  }

  /**
   * @param {'printed' | 'filed' | 'errors'} field
   * @param {Uint8Array} bytes
   */
  write(field, bytes) {
    const fitting = bytes.subarray(0, Math.max(this.most - this.written, 0));
    this.written += fitting.length;
    this[field] += this.decoder.decode(fitting, { stream: true });
    if (field !== 'errors') for (const byte of fitting) this.unread.push(byte);
    if (fitting.length < bytes.length) throw new Ended();
  }

  /**
   * @param {string} name
   * @param {Sink} sink
   */
  device(name, sink) {
    const { files } = this;
    const id = files.makedev(files.createDevice.major++, 0);
    /** @typedef {(stream: object, heap: Int8Array, start: number, length: number) => number} Transfer */
    /** @type {Record<string, Transfer>} */
    const operations = {
      write: (_, heap, start, length) => (sink(new Uint8Array(heap.buffer, start, length)), length),
      read: (_, heap, start, length) => {
        const bytes = this.unread.splice(0, length);
        heap.set(bytes, start);
        return bytes.length;
      },
      llseek: () => 0,
    };
    files.registerDevice(id, operations);
    files.mkdev(`/dev/${name}`, id);
  }
}
