import { SUBSCRIPT } from './library.ts';
import { callIn } from './text.ts';

/** The places, in a function's body, of all that lies in a `for` loop which only fills cells with 0. */
export function clearingLoopsIn(body: string[]): Set<number> {
  const places = new Set<number>();
  body.forEach((text, start) => {
    const label = /^(for\.cond\d*):/.exec(text)?.[1];
    const end = label
      ? body.findIndex((other, at) => at > start && other.startsWith(`  br label %${label},`))
      : -1;
    if (end > 0 && onlyClears(body.slice(start, end))) for (let at = start; at <= end; at++) places.add(at);
  });
  return places;
}

function onlyClears(loop: string[]): boolean {
  let [movesOn, clears] = [false, false];
  for (const text of loop) {
    const label = /^([\w.]+):/.exec(text)?.[1];
    const callee = callIn(text)?.callee;
    if (label && !/^(for\.|cont|handler\.)/.test(label)) return false;
    if (label?.startsWith('for.')) movesOn = label.startsWith('for.inc');
    if (callee && !/^@(llvm\.|__ubsan)/.test(callee) && !SUBSCRIPT.test(callee)) return false;
    if (!text.startsWith('  store ') || movesOn) continue;
    if (!/^ {2}store i\d+ 0,/.test(text)) return false;
    clears ||= /ptr %(arrayidx|call)/.test(text);
  }
  return clears;
}
