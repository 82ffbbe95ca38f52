import type { Diagnostic } from '../program.ts';

const IN_PROGRAM = /^main\.\w+:(\d+):(\d+): /;
const ERROR = /(?:^|: )(?:fatal )?error: (.*)/;

/** The errors in what Clang or the linker printed. One inside a library header is placed where the program used it. */
export function errorsIn(printed: string): Diagnostic[] {
  const errors: Diagnostic[] = [];
  for (const line of printed.split('\n')) {
    const text = ERROR.exec(line)?.[1].replace(/^\S+\.o: /, '');
    if (text && !/^too many errors|^linker command/.test(text)) errors.push({ text });
    const [place, latest] = [IN_PROGRAM.exec(line), errors.at(-1)];
    if (place && latest && latest.line === undefined)
      Object.assign(latest, { line: Number(place[1]), column: Number(place[2]) });
  }
  return errors.length > 0 ? errors : [{ text: printed.trim() }];
}
