import { superscript } from '../language/numerals.ts';
import type { Mark, Point } from './marks.ts';
import type { Room } from './paper/parts/diagram.ts';
import { arrowhead, clamp, line, textWidth } from './shapes.ts';

const MOST_DOTS = 32;
const MOST_NAMES = 8;

/** The root that a step uses. */
export interface Root {
  /** Of w. It is negative on the way back, which turns clockwise. */
  power: number;
  /** The part of a circle that it turns by, if it turns. */
  turn?: string;
  withOpposite?: boolean;
}

export function rootName(power: number, n: number): string {
  return `w${superscript((power + n) % n)}`;
}

/** The n powers of w on the unit circle, with 1 at the right. */
export function rootsOfUnity({ width, height }: Room, n: number, root?: Root): Mark[] {
  const size = clamp(Math.min(width, height) / 13, 11, 44);
  const names = new Map<number, { text: string; look: string }>();
  const stride = Math.max(n / MOST_NAMES, 1);
  if (!root?.withOpposite || n <= MOST_NAMES)
    for (let power = 0; power < n; power += stride)
      names.set(power, { text: rootName(power, n), look: 'muted' });
  const own = root && (root.power + n) % n;
  const opposite = own !== undefined && root?.withOpposite ? (own + n / 2) % n : undefined;
  if (own !== undefined) {
    const name = own === 0 && root?.withOpposite ? '1' : rootName(own, n);
    names.set(own, { text: name, look: 'carry bold' });
    if (opposite !== undefined) names.set(opposite, { text: `−${name}`, look: 'carry bold' });
  }
  const longest = textWidth(`−${rootName(-1, n)}`, size);
  const radius = Math.min(width / 2 - longest - 0.6 * size, height / 2 - 1.8 * size);
  const centre = { x: width / 2, y: height / 2 };
  const at = (power: number, across = radius, up = across): Point => ({
    x: centre.x + across * Math.cos((2 * Math.PI * power) / n),
    y: centre.y - up * Math.sin((2 * Math.PI * power) / n),
  });
  const disc = (id: string, place: Point, diameter: number, look: string): Mark => ({
    type: 'box',
    id: `roots:${id}`,
    ...place,
    width: diameter,
    height: diameter,
    radius: diameter / 2,
    look,
  });
  const marks = [
    line('roots:real', at(0), at(n / 2), 'future'),
    line('roots:imaginary', at(n / 4), at(-n / 4), 'future'),
    disc('circle', centre, 2 * radius, 'stroke muted'),
  ];
  for (let power = 0; power < n; power += Math.max(n / MOST_DOTS, 1))
    marks.push(disc(`dot:${power}`, at(power), (n > MOST_NAMES ? 0.3 : 0.45) * size, 'solid'));
  if (own !== undefined)
    marks.push(
      line('roots:spoke', centre, at(own), 'stroke carry'),
      disc('root', at(own), 0.8 * size, 'solid carry'),
    );
  if (opposite !== undefined)
    marks.push(
      line('roots:opposite-spoke', centre, at(opposite), 'trail carry'),
      disc('opposite', at(opposite), 0.8 * size, 'lit carry'),
    );
  if (root?.turn) {
    const { power, turn } = root;
    const isWide = Math.abs(power) > n / 4;
    const reach = (isWide ? 0.28 : 0.55) * radius;
    const [from, to] = [at(0, reach), at(power, reach)];
    const d = `M0 0A${reach} ${reach} 0 0 ${Number(power < 0)} ${to.x - from.x} ${to.y - from.y}`;
    // A wide turn has room for its name beside the arc; a narrow one, only across the axis.
    const rise = Math.sign(power) * (isWide ? 0.42 * radius : -0.85 * size);
    const place = { x: centre.x + 0.48 * radius, y: centre.y - rise };
    const fitted = Math.max(Math.min(size, (0.85 * radius) / textWidth(turn, 1)), 8);
    marks.push(
      { type: 'path', id: 'roots:turn', ...from, d, look: 'stroke carry' },
      arrowhead('roots:turn:head', at(power - (Math.sign(power) * n) / 24, reach), to, 'carry', 0.6 * size),
      { type: 'text', id: 'roots:turn:text', ...place, text: turn, size: fitted, look: 'carry bold' },
    );
  }
  for (const [power, { text, look }] of names) {
    const place = at(power, radius + 0.6 * size + textWidth(text, size) / 2, radius + 1.1 * size);
    marks.push({ type: 'text', id: `roots:name:${power}`, ...place, text, size, look });
  }
  return marks;
}
