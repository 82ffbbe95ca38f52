import { exponentGap, exponentSum, floatOperands, floatPart, normalisedPart } from '../../language/floats.ts';
import { signOf } from '../../language/notation.ts';
import { textOf, type Part, type Sentence } from '../../language/speaker.ts';
import type { StepOf } from '../../routines/routine.ts';
import { history } from '../../trace/lookup.ts';
import type { Mark } from '../marks.ts';
import { roomFor, ruled } from './parts/lines.ts';
import type { Pad, Painter, PaperEntry, PaperTable } from './parts/pad.ts';

export const FLOAT_OPERATIONS = [
  'add-floats',
  'multiply-floats',
  'compare-floats',
  'divide-floats-whole',
] as const;
export type FloatOperation = (typeof FLOAT_OPERATIONS)[number];
export type FloatOperationStep = StepOf<FloatOperation>;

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

/** The two operands, and under them a line for each step: the work on their exponents, and the operand that moves. */
const operation: Painter<FloatOperation> = (moment, pad) => {
  const steps = [...history(moment)].reverse().map((each) => each.step);
  const [first] = steps;
  const { a, b } = floatOperands(writerFor(pad), first);
  const operator = operatorOf(first);
  const order = 'order' in first && first.kind !== 'mantissas' ? '<=>'[first.order + 1] : '';
  // Brackets keep a power of ten with its mantissa, and a minus sign from following another sign.
  const loose = !operator || ('minus' in first && !first.b.negative);
  const second = after(order || signOf(pad.speaker, operator), loose ? b : { ...b, text: `(${b.text})` });
  const working = steps.map((step) => lineOf(step, pad)).filter((line) => line.length > 0);
  return page(pad, [[a], second, ...working], working.length ? working.length + 1 : -1);
};

function lineOf(step: FloatOperationStep, pad: Pad): Sentence {
  const writer = writerFor(pad);
  const equals = (value: number): Part => ({ text: pad.speaker.numeral(` = ${value}`) });
  if ('exponent' in step)
    return [...exponentSum(writer, step, step.divides ? '−' : '+'), equals(step.exponent)];
  if ('purpose' in step && step.result) return after('=', floatPart(writer, step.result, step.eb, 'result'));
  if (!('shift' in step)) return [];
  if (step.kind === 'exponents') return [...exponentGap(writer, step), equals(step.shift)];
  const moved = floatOperands(writer, step)[step.first ? 'a' : 'b'];
  if (step.kind === 'slide') return after('→', moved);
  const at = moved.text.indexOf(' ') - 1;
  const sticky: Part = { text: moved.text[at], role: 'carry' };
  return [
    ...after('→', { ...moved, text: moved.text.slice(0, at) }),
    sticky,
    { ...moved, text: moved.text.slice(at + 1) },
  ];
}

/** Each form that the number has taken, one under another. */
const normaliseFloat: Painter<'normalise-float'> = (moment, pad) => {
  const lines: Sentence[] = [];
  for (const { step } of [...history(moment)].reverse()) {
    const x = normalisedPart(writerFor(pad), step);
    const rounded = step.kind === 'done' || step.kind === 'carry-out';
    if (x.text !== textOf(lines.at(-1)?.slice(1) ?? []))
      lines.push(after(rounded ? '≈' : lines.length ? '=' : '', x));
  }
  return page(pad, lines, lines.length - 1);
};

const addFloats: PaperEntry<'add-floats'> = {
  paint: operation,
  annotate: (step) => (step.kind === 'cancel' ? {} : undefined),
};

export const float = {
  'normalise-float': { paint: normaliseFloat },
  'add-floats': addFloats,
  'multiply-floats': { paint: operation },
  'compare-floats': { paint: operation },
  'divide-floats-whole': { paint: operation },
} satisfies PaperTable;
