const MOST_FILES = 64;
/** Emscripten's flags O_WRONLY and O_RDWR, its O_CREAT and O_TRUNC, and its error EACCES. */
const WRITING = 1 | 2;
const CHANGING = 64 | 512;
const NO_ACCESS = 2;

/** A run's input and output. Any file that is opened to read holds the input, and any that is written is output. */
export class Streams {
  printed = '';
  filed = '';
  errors = '';
  /** @type {number[]} output that the tracer has not yet asked for */
  unread = [];
  written = 0;
  filesOpened = 0;
  decoder = new TextDecoder();

  /**
   * @param {any} files Emscripten's file system
   * @param {number} most bytes of output
   * @param {(text: string) => void} hear is given what our own Python sends
   * @param {() => void} overflow ends a run that has written too much
   */
  constructor(files, most, hear, overflow) {
    this.overflow = overflow;
    this.files = files;
    this.most = most;
    this.open = files.open.bind(files);
    this.device('printed', (bytes) => this.write('printed', bytes));
    this.device('filed', (bytes) => this.write('filed', bytes));
    this.device('errors', (bytes) => this.write('errors', bytes));
    this.device('channel', (bytes) => hear(new TextDecoder().decode(bytes)));
    this.reset('');
    files.open = (/** @type {string} */ path, /** @type {number} */ flags) => {
      const isWritten = (flags & WRITING) !== 0;
      const isLibrary =
        /^\/(lib\/|dev\/u?random)/.test(path) || files.isDir(files.analyzePath(path).object?.mode);
      if (isLibrary && !isWritten) return this.open(path, flags & ~CHANGING);
      if (isLibrary || ++this.filesOpened > MOST_FILES) throw new files.ErrnoError(NO_ACCESS);
      return isWritten ? this.open('/dev/filed', 'r+') : this.open('/input', 'r');
    };
  }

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
    if (fitting.length < bytes.length) this.overflow();
  }

  /**
   * @param {string} name
   * @param {(bytes: Uint8Array) => void} sink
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
