import type { Digits } from '../digits/digits.ts';
import type { Routine } from '../routines/routine.ts';
import type { FaultyStep } from './step.ts';

export function* print(a: Digits): Routine<string, FaultyStep> {
  const p = a.high();
  yield { kind: 'start', result: a };
  let text = String(p.read());
  yield { kind: 'top', i: p.place, cell: Number(text), piece: text };
  for (p.down(); p.onDigit; p.down()) {
    const piece = String(p.read());
    text += piece;
    yield { kind: 'inner', i: p.place, cell: Number(piece), piece, text };
  }
  return text;
}
