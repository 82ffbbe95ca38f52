import { DEFAULT_BASE } from '../../../common/options.ts';
import type { Figure } from '../../../digits/figure.ts';
import { inTens } from '../../../language/numerals.ts';
import type { Role } from '../../../language/speaker.ts';
import type { NormaliseFloatStep } from '../../../numbers/float/normalise-float.ts';
import { findCaller, findStep, isIn, placeOf, resultOf } from '../../../trace/lookup.ts';
import type { Moment, MomentOf } from '../../../trace/moment.ts';
import {
  FLOAT_OPERATIONS,
  operatorOf,
  type FloatOperation,
  type FloatOperationStep,
} from '../../paper/float.ts';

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

export function sceneOf(own: MomentOf<FloatOperation | 'normalise-float'>, now: Moment): FloatScene {
  const base = own.options.base ?? DEFAULT_BASE;
  if ('sticky' in own.step) return normalisingScene(own, own.step, now);
  const scene = operationScene(own.step, base, own.index === now.index);
  const isAdding = own.frame.routine === 'add-floats' && own.index !== now.index && base === 10;
  return spanned(isAdding ? withColumns(scene, now) : scene);
}

function normalisingScene(own: Moment, step: NormaliseFloatStep, now: Moment): FloatScene {
  const base = own.options.base ?? DEFAULT_BASE;
  const { t, kind, shift = 0 } = step;
  const rowOf = (
    { result, exponent, sticky }: NormaliseFloatStep,
    role: Role,
  ): FloatRow & { mantissa: Figure } => ({
    role,
    mantissa: inTens(result, base),
    exponent,
    goesOn: sticky,
  });
  const start = rowOf((isIn(own, 'normalise-float') && findStep(own, 'start')) || step, 'first');
  const caller = findCaller(own, ...FLOAT_OPERATIONS);
  const scene = caller ? operationScene(caller.step, base, false) : { t, rows: [start, start] };
  const rounding = isIn(now, 'round-decimal');
  const latest = rowOf(
    rounding && now.step.kind === 'cut' ? { ...step, result: now.shown.result, sticky: false } : step,
    'result',
  );
  const moves = !rounding && shift !== 0;
  const rows = [...scene.rows.slice(0, -1), { ...latest, litExponent: moves, shift: moves ? -shift : 0 }];
  const last = extentOf(latest.mantissa)[1];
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
  const { step, frame } = now;
  const [a, b, result] = scene.rows;
  if (step.kind === 'line-up') return scene;
  const scale = Math.max(...[a, b].map((row) => row.mantissa?.scale ?? 0));
  const digits = isIn(now, 'add-carry', 'add-two-pass')
    ? now.shown.sum
    : isIn(now, 'subtract-ripple', 'subtract-borrow', 'subtract-two-pass', 'subtract-equal-additions')
      ? now.shown.difference
      : undefined;
  const found = digits?.length
    ? { mantissa: { digits, scale, negative: false }, partial: true }
    : { mantissa: resultOf(step) };
  const i = placeOf(step);
  const operands = [a, b].map((row) => ({ ...row, padded: scale }));
  // A borrow rewrites the digits of the larger number.
  if (isIn(now, 'subtract-ripple')) {
    const larger = operands[Number(findCaller(now, 'add-decimals')?.step.kind === 'swap')];
    larger.mantissa &&= { ...larger.mantissa, digits: now.shown.a, scale };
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
