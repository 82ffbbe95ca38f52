import {
  exponentGap,
  exponentSum,
  floatOperands,
  floatPart,
  normalisedPart,
} from '../../../language/floats.ts';
import { signOf } from '../../../language/notation.ts';
import { textOf, type Part, type Sentence } from '../../../language/speaker.ts';
import type { AddFloatsStep } from '../../../numbers/float/add-floats.ts';
import type { CompareFloatsStep } from '../../../numbers/float/compare-floats.ts';
import type { DivideFloatsWholeStep } from '../../../numbers/float/divide-floats-whole.ts';
import type { MultiplyFloatsStep } from '../../../numbers/float/multiply-floats.ts';
import type { NormaliseFloatStep } from '../../../numbers/float/normalise-float.ts';
import { history } from '../../../trace/moment.ts';
import type { Mark } from '../../marks.ts';
import { roomFor, ruled } from '../lines.ts';
import type { Pad, Painter, PaperEntry, PaperTable } from '../pad.ts';

export type FloatOperationStep =
  AddFloatsStep | MultiplyFloatsStep | CompareFloatsStep | DivideFloatsWholeStep;

/** The name of the sign between the operands. */
export function operatorOf(step: FloatOperationStep): string {
  if ('minus' in step) return step.minus ? 'subtract' : 'add';
  if ('divides' in step) return step.divides ? 'divide' : 'multiply';
  return 'purpose' in step ? step.purpose : '';
}

const after = (sign: string, part: Part): Sentence => [{ text: sign ? `${sign} ` : '' }, part];
const writerFor = (pad: Pad): Pad & { most: number } => ({
  ...pad,
  most: Math.max(roomFor(pad, 1) - 10, 12),
});

function page(pad: Pad, lines: Sentence[], lit: number): Mark[] {
  return ruled(
    pad,
    lines.map((text, at) => ({ id: `float:${at}`, text, lit: at === lit })),
  );
}

/** The two operands as they now stand, and under them the work on their exponents. */
const operation: Painter<FloatOperationStep> = (moment, pad) => {
  const { step } = moment;
  const writer = writerFor(pad);
  const { a, b } = floatOperands(writer, step);
  const operator = operatorOf(step);
  const sign =
    'order' in step
      ? step.kind === 'mantissas'
        ? ''
        : '<=>'[step.order + 1]
      : signOf(pad.speaker, operator);
  // Brackets keep a power of ten with its mantissa, and a minus sign from following another sign.
  const loose = !operator || ('minus' in step && !step.b.negative);
  const lines = [[a], after(sign, loose ? b : { ...b, text: `(${b.text})` })];
  const equals = (value: number): Part => ({ text: pad.speaker.numeral(` = ${value}`) });
  const decided = [...history(moment)].find((each) => each.step.kind === 'exponents')?.step;
  if (decided && 'shift' in decided) lines.push([...exponentGap(writer, decided), equals(decided.shift)]);
  if ('exponent' in step)
    lines.push([...exponentSum(writer, step, step.divides ? '−' : '+'), equals(step.exponent)]);
  if ('result' in step && step.result)
    lines.push(after('=', floatPart(writer, step.result, step.eb, 'result')));
  const moved = 'shift' in step && ['slide', 'sticky', 'far'].includes(step.kind);
  return page(pad, lines, moved ? Number(!step.first) : lines.length > 2 ? 2 : -1);
};

/** Each form that the number has taken, one under another. */
const normaliseFloat: Painter<NormaliseFloatStep> = (moment, pad) => {
  const lines: Sentence[] = [];
  for (const { step } of [...history(moment)].reverse()) {
    const x = normalisedPart(writerFor(pad), step);
    const rounded = step.kind === 'done' || step.kind === 'carry-out';
    if (x.text !== textOf(lines.at(-1)?.slice(1) ?? []))
      lines.push(after(rounded ? '≈' : lines.length ? '=' : '', x));
  }
  return page(pad, lines, lines.length - 1);
};

const addFloats: PaperEntry<AddFloatsStep> = {
  paint: operation as Painter<AddFloatsStep>,
  after: (step) => (step.kind === 'cancel' ? {} : undefined),
};

export const floats: PaperTable = {
  'normalise-float': { paint: normaliseFloat },
  'add-floats': addFloats,
  'multiply-floats': { paint: operation },
  'compare-floats': { paint: operation },
  'divide-floats-whole': { paint: operation },
};
