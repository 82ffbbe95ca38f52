import { exponentGap, exponentSum, floatOperands, floatPart, normalisedPart } from '../../language/floats.ts';
import { signOf } from '../../language/notation.ts';
import { textOf, type Part, type Role, type Sentence } from '../../language/speaker.ts';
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

/** The two operands, and the work on their exponents. Once one has moved, both are written again with one exponent. */
const operation: Painter<FloatOperation> = (moment, pad) => {
  const steps = [...history(moment)].reverse().map((each) => each.step);
  const { step } = moment;
  const working = steps.map((each) => lineOf(each, pad)).filter((line) => line.length > 0);
  const lines = [...operandLines(steps[0], pad), ...working];
  if (!('shift' in step) || step.kind === 'exponents')
    return page(pad, lines, working.length ? lines.length - 1 : -1);
  return page(pad, [...lines, ...operandLines(step, pad)], lines.length + Number(!step.first));
};

function operandLines(step: FloatOperationStep, pad: Pad): Sentence[] {
  const { a, b } = floatOperands(writerFor(pad), step);
  const operator = operatorOf(step);
  const order = 'order' in step && step.kind !== 'mantissas' ? '<=>'[step.order + 1] : '';
  // Brackets keep a power of ten with its mantissa, and a minus sign from following another sign.
  const loose = !operator || ('minus' in step && !step.b.negative);
  const lines = [
    after('', a),
    after(order || signOf(pad.speaker, operator), loose ? b : { ...b, text: `(${b.text})` }),
  ];
  if (step.kind !== 'sticky' && step.kind !== 'far') return lines;
  return lines.map(([sign, x], at) => (at === Number(!step.first) ? [sign, ...withSticky(x)] : [sign, x]));
}

/** The last digit of the mantissa, in a colour of its own. */
function withSticky(x: Part): Sentence {
  const at = x.text.indexOf(' ') - 1;
  return [
    { ...x, text: x.text.slice(0, at) },
    { text: x.text[at], role: 'carry' },
    { ...x, text: x.text.slice(at + 1) },
  ];
}

function lineOf(step: FloatOperationStep, pad: Pad): Sentence {
  const writer = writerFor(pad);
  const equals = (value: number, role: Role): Sentence =>
    after(' =', { text: pad.speaker.numeral(String(value)), role });
  if ('exponent' in step)
    return [...exponentSum(writer, step, step.divides ? '−' : '+'), ...equals(step.exponent, 'result')];
  if ('purpose' in step && step.result) return after('=', floatPart(writer, step.result, step.eb, 'result'));
  return 'shift' in step && step.kind === 'exponents'
    ? [...exponentGap(writer, step), ...equals(step.shift, 'carry')]
    : [];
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
