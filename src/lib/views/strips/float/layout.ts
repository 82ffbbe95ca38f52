import type { Surface } from '../../marks.ts';
import { clamp, textWidth } from '../../shapes.ts';
import { extentOf, type FloatScene } from './scene.ts';

export const HEADER = 16;
export const STRIDE = 30;
export const POINT = 8;
export const EXPONENT_SIZE = 15;
/** Rows this far apart have room between them for the arrow of a shift. */
export const ROOMY = 52;
const NARROWEST = 15;
/** A register is enlarged only while its columns stay this wide, before the zoom. */
const COMFORTABLE = 22;
/** The room for the operator and a sign, and for “× 10”. */
const SIGNS = 36;
const TIMES_TEN = 58;

/** Where the rows and columns are, before the zoom. A `null` position stands for some that are left out. */
export interface Layout {
  zoom: number;
  width: number;
  positions: (number | null)[];
  pitch: number;
  stride: number;
  /** The height of a cell, and the size of its digit. */
  cell: number;
  size: number;
  left: number;
  right: number;
  /** For a position that is in sight. */
  x(position: number): number;
  y(row: number): number;
}

/** The positions nearest to where something happens, as many as there is room for. Leading digits come first. */
function positionsOf(
  { span: [first, last], t, rows, column = 0 }: FloatScene,
  count: number,
): Layout['positions'] {
  if (last - first < count) return Array.from({ length: last - first + 1 }, (_, at) => first + at);
  const leads = rows.flatMap(({ mantissa, partial }) => (mantissa && !partial ? extentOf(mantissa)[0] : []));
  const listed = (kept: Set<number>): Layout['positions'] =>
    [...kept, last + 1]
      .sort((a, b) => a - b)
      .flatMap((position, at, all) =>
        position > (all[at - 1] ?? first - 1) + 1 ? [null, position] : [position],
      )
      .slice(0, -1);
  const kept = new Set([0, column]);
  for (let reach = 0; reach < count; reach++) {
    const slow = Math.floor(reach / 3);
    const ends = reach < 2 ? [] : [t - slow, t + 1 + slow, last - slow];
    for (const position of [...[...leads, 1].map((lead) => lead + reach), ...ends, -slow]) {
      if (position < first || position > last || kept.has(position)) continue;
      if (listed(kept.add(position)).length > count) kept.delete(position);
    }
  }
  return listed(kept);
}

export function layoutOf(scene: FloatScene, surface: Surface): Layout {
  const { rows, span } = scene;
  const exponents = rows.map(({ exponent = 0 }) => textWidth(String(exponent), EXPONENT_SIZE));
  const margins = SIGNS + POINT + TIMES_TEN + Math.max(...exponents, 18) + 10;
  const wanted = margins + (span[1] - span[0] + 1) * COMFORTABLE;
  const zoom = Math.max(Math.min(surface.width / wanted, surface.height / (HEADER + 3 * ROOMY + 4)), 1);
  const [width, height] = [surface.width / zoom, surface.height / zoom];
  const stride = clamp((height - HEADER - 2) / 3, STRIDE, 70);
  // With no room under a row, its shift is written after it.
  const aside = stride < ROOMY && width >= 560 ? 80 : 0;
  const room = width - margins - aside;
  const positions = positionsOf(scene, Math.floor(room / NARROWEST));
  const pitch = clamp(room / positions.length, NARROWEST, 40);
  const left = SIGNS + Math.max(room - positions.length * pitch, 0) / 2;
  const cell = clamp(stride - 24, 26, 38);
  const top = Math.max((height - HEADER - rows.length * stride) / 2, 0) + HEADER + 2;
  return {
    zoom,
    width,
    positions,
    pitch,
    stride,
    cell,
    size: Math.min(0.85 * cell, 1.1 * pitch),
    left,
    right: left + positions.length * pitch + POINT,
    x: (position) => left + (positions.indexOf(position) + 0.5) * pitch + (position > 0 ? POINT : 0),
    y: (row) => top + cell / 2 + row * stride,
  };
}
