import { latestStep, stepOf } from '../../trace/lookup.ts';
import { iterations } from './parts/ledger.ts';
import { equation, ruled } from './parts/lines.ts';
import type { Painter, PaperTable } from './parts/pad.ts';
import { plan } from './parts/plan.ts';

const logarithm: Painter<'power-logarithm'> = (moment, pad) => {
  const { a, b, by } = stepOf(moment, 'plan');
  const ln = latestStep(moment, 'logarithm')?.ln ?? null;
  const t = latestStep(moment, 'exponent')?.t ?? null;
  const texts = [equation(pad, { name: 'ln', operands: [a] }, ln, Boolean(ln))];
  if (ln) texts.push(equation(pad, { name: by, operands: [ln, b] }, t, Boolean(t)));
  if (t) texts.push(equation(pad, { name: 'exp', operands: [t] }, null));
  return ruled(
    pad,
    texts.map((text, at) => ({ id: String(at), text, lit: at === texts.length - 1 })),
  );
};

export const power = {
  shortcut: { paint: plan },
  power: { paint: plan },
  'power-squaring': { paint: iterations },
  'power-repeated': { paint: iterations },
  'power-logarithm': { paint: logarithm },
} satisfies PaperTable;
