import type { PathMark, Point } from '../../views/marks.ts';

/** A curve has two control points before its end. */
export interface Segment {
  type: 'move' | 'line' | 'curve' | 'close';
  points: Point[];
}

const ARGUMENTS: Record<string, number> = { M: 2, L: 2, H: 1, V: 1, Q: 4, C: 6, A: 7, Z: 0 };
const NUMBER = /[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/gi;

/** A mark's path as straight lines and cubic curves, in the picture's coordinates. */
export function segmentsOf({ d, x, y }: PathMark): Segment[] {
  const segments: Segment[] = [];
  let pen = { x, y };
  let start = pen;
  for (const [, letter, rest] of d.matchAll(/([a-df-z])([^a-df-z]*)/gi)) {
    let command = letter.toUpperCase();
    const [count, numbers] = [ARGUMENTS[command], (rest.match(NUMBER) ?? []).map(Number)];
    if (count === undefined || (count ? numbers.length % count : numbers.length))
      throw new Error(`The path command “${letter}${rest}” cannot be read.`);
    do {
      const origin = letter === letter.toUpperCase() ? { x, y } : pen;
      segments.push(...follow(command, numbers.splice(0, count), pen, origin));
      pen = segments.at(-1)?.points.at(-1) ?? start;
      // Any further points of a move are lines.
      if (command === 'M') [start, command] = [pen, 'L'];
    } while (numbers.length > 0);
  }
  return segments;
}

function follow(command: string, numbers: number[], pen: Point, origin: Point): Segment[] {
  const point = (at: number): Point => ({ x: origin.x + numbers[at], y: origin.y + numbers[at + 1] });
  const towardControl = ({ x, y }: Point): Point => ({
    x: (x + 2 * point(0).x) / 3,
    y: (y + 2 * point(0).y) / 3,
  });
  switch (command) {
    case 'M':
      return [{ type: 'move', points: [point(0)] }];
    case 'L':
      return [{ type: 'line', points: [point(0)] }];
    case 'H':
      return [{ type: 'line', points: [{ x: origin.x + numbers[0], y: pen.y }] }];
    case 'V':
      return [{ type: 'line', points: [{ x: pen.x, y: origin.y + numbers[0] }] }];
    case 'Q':
      return [{ type: 'curve', points: [towardControl(pen), towardControl(point(2)), point(2)] }];
    case 'C':
      return [{ type: 'curve', points: [point(0), point(2), point(4)] }];
    case 'A':
      return arc(pen, point(5), numbers);
    default:
      return [{ type: 'close', points: [] }];
  }
}

/** Worked out where the ellipse is a unit circle, in pieces short enough for a cubic curve to follow. */
function arc(from: Point, to: Point, [across, down, degrees, large, clockwise]: number[]): Segment[] {
  const [rx, ry] = [Math.abs(across), Math.abs(down)];
  if (!rx || !ry || (from.x === to.x && from.y === to.y)) return [{ type: 'line', points: [to] }];
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const [dx, dy] = [(from.x - to.x) / 2, (from.y - to.y) / 2];
  const half = { x: (cos * dx + sin * dy) / rx, y: (cos * dy - sin * dx) / ry };
  const reach = Math.hypot(half.x, half.y);
  // An ellipse that is too small to join the two ends grows until it does.
  const radius = Math.max(reach, 1);
  const offset = ((large === clockwise ? -1 : 1) * Math.sqrt(radius ** 2 - reach ** 2)) / reach;
  const centre = { x: offset * half.y, y: -offset * half.x };
  const first = Math.atan2(half.y - centre.y, half.x - centre.x);
  const short = 2 * Math.asin(reach / radius);
  const sweep = (clockwise ? 1 : -1) * (large ? 2 * Math.PI - short : short);
  const count = Math.ceil(Math.abs(sweep) / (Math.PI / 4));
  const handle = (4 / 3) * Math.tan(sweep / count / 4);
  const on = (piece: number, along: number): Point => {
    const angle = first + (piece * sweep) / count;
    const u = rx * (centre.x + radius * (Math.cos(angle) - along * Math.sin(angle)));
    const v = ry * (centre.y + radius * (Math.sin(angle) + along * Math.cos(angle)));
    return { x: to.x + dx + cos * u - sin * v, y: to.y + dy + sin * u + cos * v };
  };
  return Array.from({ length: count }, (_, at) => ({
    type: 'curve',
    points: [on(at, handle), on(at + 1, -handle), on(at + 1, 0)],
  }));
}
