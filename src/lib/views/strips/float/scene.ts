import { DEFAULT_BASE } from '../../../common/options.ts';
import type { Numeral } from '../../../digits/digits.ts';
import type { Figure } from '../../../digits/figure.ts';
import { inTens } from '../../../language/numerals.ts';
import type { Role } from '../../../language/speaker.ts';
import type { NormaliseFloatStep } from '../../../numbers/float/normalise-float.ts';
import type { Moment } from '../../../trace/moment.ts';
import { operatorOf, type FloatOperationStep } from '../../paper/float.ts';

/** One float in its cells. Position 1 is the first digit after the point, and position 0 the units. */
export interface FloatRow {
  role: Role;
  operator?: string;
  /** In single decimal digits. Missing while it is being worked out. */
  mantissa?: Figure;
  exponent?: number;
  /** Whether its last digit is the sticky 1, or its digits go on unwritten. */
  sticky?: boolean;
  goesOn?: boolean;
  litExponent?: boolean;
  /** Whether only its low digits have been found so far. */
  partial?: boolean;
  /** The last position that has been filled with a zero, to line it up. */
  padded?: number;
  /** How far its digits are about to move, or have just moved, to the right. */
  shift?: number;
}

export interface FloatScene {
  rows: FloatRow[];
  t: number;
  /** The length of the register, where there is one. */
  size?: number;
  /** The first and last positions to keep room for. */
  span: [number, number];
  /** The positions to light: those that cancelled, or that rounding looks at. */
  band?: [number, number];
  /** The position whose digits are being added, taken away or compared. */
  column?: number;
}

/** The positions of a mantissa's first and last digits. */
export function extentOf({ digits, scale }: Figure): [number, number] {
  return [scale - digits.length + 1, scale];
}

export function sceneOf(own: Moment, now: Moment): FloatScene {
  const base = own.options.base ?? DEFAULT_BASE;
  if (own.frame.routine !== 'normalise-float') {
    const scene = operationScene(own.step as FloatOperationStep, base, own.index === now.index);
    const isAdding = own.frame.routine === 'add-floats' && own.index !== now.index && base === 10;
    return spanned(isAdding ? withColumns(scene, now) : scene);
  }
  const step = own.step as NormaliseFloatStep;
  const { t, kind } = step;
  const rowOf = ({ result, exponent, sticky }: NormaliseFloatStep, role: Role): FloatRow => ({
    role,
    mantissa: inTens(result, base),
    exponent,
    goesOn: sticky,
  });
  const start = rowOf(own.at(own.frame.first)!.step as NormaliseFloatStep, 'first');
  const caller = own.frame.parent?.routine.includes('floats') && own.at(own.frame.caller);
  const scene = caller
    ? operationScene(caller.step as FloatOperationStep, base, false)
    : { t, rows: [start, start] };
  const rounding = now.frame.routine === 'round-decimal';
  const latest = rowOf(
    rounding && now.step.kind === 'cut'
      ? { ...step, result: now.shown.result as Figure, sticky: false }
      : step,
    'result',
  );
  const moves = !rounding && Boolean(step.shift);
  const rows = [
    ...scene.rows.slice(0, -1),
    { ...latest, litExponent: moves, shift: moves ? -step.shift! : 0 },
  ];
  const last = extentOf(latest.mantissa!)[1];
  const band: FloatScene['band'] = rounding && last > t && kind === 'shift' ? [t + 1, last] : undefined;
  return spanned({ ...scene, rows, band }, start.mantissa);
}

function operationScene(step: FloatOperationStep, base: number, lit: boolean): Omit<FloatScene, 'span'> {
  const { kind, t } = step;
  const litExponent = lit && kind === 'exponents';
  const a: FloatRow = { role: 'first', mantissa: inTens(step.a, base), exponent: step.ea, litExponent };
  const b: FloatRow = {
    role: 'second',
    mantissa: inTens(step.b, base),
    exponent: step.eb,
    litExponent,
    operator: operatorOf(step),
  };
  if ('order' in step) return { t, rows: [a, b] };
  const result: FloatRow = { role: 'result' };
  const rows = [a, b, result];
  if ('exponent' in step) Object.assign(result, { exponent: step.exponent, litExponent });
  if (!('size' in step)) return { t, rows };
  if (!('shift' in step)) return { t, rows, size: step.size };
  const moved = step.first ? a : b;
  moved.sticky = kind === 'sticky' || kind === 'far';
  if (lit && kind === 'slide') moved.litExponent = true;
  if (lit && ['exponents', 'slide', 'far'].includes(kind)) moved.shift = step.shift;
  if (step.ea === step.eb) result.exponent = step.ea;
  if (step.kind !== 'cancel') return { t, rows, size: step.size };
  result.mantissa = inTens(step.result, base);
  return { t, rows, size: step.size, band: lit ? [1, step.lost] : undefined };
}

/** The register as the digit routines leave it, a column at a time. */
function withColumns(scene: Omit<FloatScene, 'span'>, now: Moment): Omit<FloatScene, 'span'> {
  const { step, frame, shown } = now;
  const [a, b, result] = scene.rows;
  if (step.kind === 'line-up') return scene;
  const scale = Math.max(a.mantissa!.scale, b.mantissa!.scale);
  const digits = (shown.sum ?? shown.difference) as Numeral | undefined;
  const found = digits?.length
    ? { mantissa: { digits, scale, negative: false }, partial: true }
    : { mantissa: (step as { result?: Figure }).result };
  const { i } = step as { i?: number };
  const operands = [a, b].map((row) => ({ ...row, padded: scale }));
  // A borrow rewrites the digits of the larger number.
  if (frame.routine === 'subtract-ripple') {
    const larger = operands[Number(now.at(frame.caller)!.step.kind === 'swap')];
    larger.mantissa = { ...larger.mantissa!, digits: shown.a as Numeral, scale };
  }
  return {
    ...scene,
    rows: [...operands, { ...result, ...found }],
    column: i === undefined || frame.setting.scale !== scale ? undefined : scale - i,
  };
}

function spanned(scene: Omit<FloatScene, 'span'>, earlier?: Figure): FloatScene {
  const extents = [earlier, ...scene.rows.map((row) => row.mantissa)].flatMap((x) => (x ? extentOf(x) : []));
  const end = scene.size ? scene.size + 1 : scene.t;
  return { ...scene, span: [Math.min(0, ...extents), Math.max(end, ...extents)] };
}
