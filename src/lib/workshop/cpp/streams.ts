import { ConsoleStdout, File, OpenFile, PreopenDirectory, wasi, type Fd } from '@bjorn3/browser_wasi_shim';
import { MOST_OUTPUT } from '../program.ts';
import { Stopped } from './stopped.ts';

/** Enough for any program that means well. */
const MOST_FILES = 64;

/** A run's input and output. Any file that is opened to read holds the input, and any that is written is output. */
export class Streams {
  printed = '';
  filed = '';
  /** What the program or its library wrote to standard error. */
  errors = '';
  filesOpened = 0;
  /** Output that a tracer has yet to take. */
  untaken = '';
  readonly descriptors: Fd[];
  private written = 0;

  constructor(input: string) {
    const bytes = new TextEncoder().encode(input);
    const reading = (): Fd => new OpenFile(new File(bytes, { readonly: true }));
    const folder = new PreopenDirectory('/', new Map());
    folder.path_open = (_flags, _path, opening) => {
      if (++this.filesOpened > MOST_FILES) return { ret: wasi.ERRNO_NFILE, fd_obj: null };
      return { ret: 0, fd_obj: opening & wasi.OFLAGS_CREAT ? this.writing('filed') : reading() };
    };
    this.descriptors = [reading(), this.writing('printed'), this.writing('errors'), folder];
  }

  private writing(field: 'printed' | 'filed' | 'errors'): Fd {
    const decoder = new TextDecoder();
    return new ConsoleStdout((bytes) => {
      this.written += bytes.length;
      if (this.written > MOST_OUTPUT) throw new Stopped({ kind: 'output' });
      const text = decoder.decode(bytes, { stream: true });
      this[field] += text;
      if (field !== 'errors') this.untaken += text;
    });
  }
}
