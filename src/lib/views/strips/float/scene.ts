import { DEFAULT_BASE } from '../../../common/options.ts';
import type { Figure } from '../../../digits/figure.ts';
import { inTens } from '../../../language/numerals.ts';
import type { Role } from '../../../language/speaker.ts';
import type { NormaliseFloatStep } from '../../../numbers/float/normalise-float.ts';
import { findCaller, findStep, isIn, latestStep, placeOf, resultOf } from '../../../trace/lookup.ts';
import { ancestry, type Moment, type MomentOf } from '../../../trace/moment.ts';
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
  /** How it stands to the row above, if it is another form of that number. */
  relation?: '=' | '≈';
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
  /** How far its digits are about to move, or have just moved, to the right, and where the first one sets out. */
  shift?: { by: number; from: number };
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
  if (own.frame.routine !== 'add-floats' || own.index === now.index) return spanned(scene);
  const worked = asWorked(scene, now);
  return spanned(base === 10 ? withColumns(worked, now) : worked);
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
  const scene = caller
    ? operationScene(caller.step, base, false)
    : { t, rows: [{ ...start, exponent: start.exponent || undefined }, start] };
  const rounding = isIn(now, 'round-decimal');
  const latest = rowOf(
    rounding && now.step.kind === 'cut' ? { ...step, result: now.shown.result, sticky: false } : step,
    'result',
  );
  const moves = !rounding && shift !== 0;
  if (moves) Object.assign(latest, { litExponent: true, shift: { by: -shift, from: 1 + shift } });
  const isRounded = kind === 'done' || kind === 'carry-out' || (rounding && now.step.kind === 'cut');
  if (!caller) latest.relation = isRounded ? '≈' : '=';
  const rows = [...scene.rows.slice(0, -1), latest];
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
  if (lit && step.shift && ['exponents', 'slide', 'far'].includes(kind))
    moved.shift = { by: step.shift, from: 1 };
  if (step.ea === step.eb) result.exponent = step.ea;
  if (step.kind !== 'cancel') return { t, rows, size: step.size };
  result.mantissa = inTens(step.result, base);
  return { t, rows, size: step.size, band: lit ? [1, step.lost] : undefined };
}

/** The columns work on sizes, with the larger on top, and so does the register until the sign is settled. */
function asWorked(scene: Omit<FloatScene, 'span'>, now: Moment): Omit<FloatScene, 'span'> {
  const frame = ancestry(now.frame).find(({ parent }) => parent?.routine === 'add-decimals');
  const sum = isIn(now, 'add-decimals') ? now : frame && findCaller({ at: now.at, frame }, 'add-decimals');
  const inColumns = frame
    ? frame.routine !== 'compare'
    : now.step.kind === 'swap' || now.step.kind === 'point';
  if (!sum || !inColumns) return scene;
  const [a, b, result] = scene.rows;
  const alike = (a.mantissa?.negative === b.mantissa?.negative) === (b.operator === 'add');
  const [top, bottom] = (latestStep(sum, 'swap') ? [b, a] : [a, b]).map((row) => ({
    ...row,
    mantissa: row.mantissa && { ...row.mantissa, negative: false },
  }));
  const rows: FloatRow[] = [
    { ...top, role: 'first', operator: undefined },
    { ...bottom, role: 'second', operator: alike ? 'add' : 'subtract' },
    result,
  ];
  return { ...scene, rows };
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
    const [larger] = operands;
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
  return { ...scene, span: [Math.min(0, ...extents), Math.max(scene.size ?? scene.t, ...extents)] };
}
