import type { BoxMark, Mark, PathMark, Point, TextMark } from '../../views/marks.ts';
import { segmentsOf } from '../working/path.ts';
import type { Look, Looks } from './looks.ts';
import { escaped } from './text.ts';

const ANCHORS = { start: 'base west', middle: 'base', end: 'base east' };
const FAMILIES: Record<string, string> = { '--sans': '\\sffamily', '--mono': '\\ttfamily' };
/** Text is set at this size and scaled, since TeX's own fonts come in only a few. */
const FONT_POINTS = 10;
/** Painters count on 0.6 em for a character of code, and TeX's are narrower. */
const WIDER_CODE = 0.6 / 0.525;

export function short(value: number): number {
  return Number(value.toFixed(2));
}

/** Writes marks as TikZ commands, whose coordinates are points to the right of a corner and down from it. */
export class Pen {
  /** The names given to the colours used so far, by their hexadecimal digits. */
  readonly colours = new Map<string, string>();

  constructor(
    private readonly looks: Looks,
    private readonly corner: Point,
    /** Points to a pixel. */
    private readonly unit: number,
  ) {}

  draw(mark: Mark): string {
    if (mark.type === 'text') return this.text(mark);
    return mark.type === 'box' ? this.box(mark) : this.path(mark);
  }

  at({ x, y }: Point): string {
    return `(${short((x - this.corner.x) * this.unit)},${short((y - this.corner.y) * this.unit)})`;
  }

  private text({ x, y, text, size, anchor = 'middle', look: classes = '' }: TextMark): string {
    const look = this.looks('text', classes);
    const parts = typeof text === 'string' ? [{ text, role: undefined }] : text;
    const words = parts.map(({ text, role }) => {
      const colour = role && this.colour(this.looks('tspan', role)('fill'));
      return colour ? `\\textcolor{${colour}}{${escaped(text)}}` : escaped(text);
    });
    const font =
      (FAMILIES[look('font-family') ?? ''] ?? '') + (Number(look('font-weight')) > 500 ? '\\bfseries' : '');
    const options = listOf({
      anchor: ANCHORS[anchor],
      scale: short(((look('font-family') === '--mono' ? WIDER_CODE : 1) * size * this.unit) / FONT_POINTS),
      text: this.colour(look('fill')),
      font,
      opacity: look('opacity'),
    });
    const written =
      look('text-decoration') === 'line-through' ? `\\struck{${words.join('')}}` : words.join('');
    return `\\node[${options}] at ${this.at({ x, y: y + 0.35 * size })} {${written}};`;
  }

  private box({ x, y, width, height, radius = 0, look = '' }: BoxMark): string {
    const corners = radius > 0 && this.length(Math.min(radius, width / 2, height / 2));
    const options = listOf({ ...this.paint(this.looks('rect', look)), 'rounded corners': corners });
    const [from, to] = [-0.5, 0.5].map((side) => this.at({ x: x + side * width, y: y + side * height }));
    return `\\path[${options}] ${from} rectangle ${to};`;
  }

  private path(mark: PathMark): string {
    const route = segmentsOf(mark).map(({ type, points }) => {
      const [first, second, third] = points.map((point) => this.at(point));
      if (type === 'curve') return `.. controls ${first} and ${second} .. ${third}`;
      return { move: `\n  ${first}`, line: `-- ${first}`, close: '-- cycle' }[type];
    });
    return `\\path[${listOf(this.paint(this.looks('path', mark.look ?? '')))}] ${route.join(' ').trim()};`;
  }

  private paint(look: Look): Options {
    const [draw, fill] = [this.colour(look('stroke')), this.colour(look('fill'))];
    const [on, off = on] = (look('stroke-dasharray')?.match(/[\d.]+/g) ?? []).map(Number);
    return {
      draw,
      fill,
      'line width': draw && this.length(parseFloat(look('stroke-width') ?? '1')),
      'line cap': draw && look('stroke-linecap')?.replace('square', 'rect'),
      'dash pattern': draw && on > 0 && `on ${this.length(on)} off ${this.length(off)}`,
      opacity: look('opacity'),
      'fill opacity': look('fill-opacity'),
      'draw opacity': look('stroke-opacity'),
    };
  }

  private length(pixels: number): string {
    return `${short(pixels * this.unit)}pt`;
  }

  private colour(value = ''): string | undefined {
    if (!value.startsWith('#')) return undefined;
    const digits = (value.length === 4 ? value.replace(/\w/g, '$&$&') : value).slice(1, 7).toUpperCase();
    if (!this.colours.has(digits)) this.colours.set(digits, `ink${this.colours.size + 1}`);
    return this.colours.get(digits);
  }
}

type Options = Record<string, string | number | false | undefined>;

function listOf(options: Options): string {
  return Object.entries(options)
    .flatMap(([name, value]) => (value ? `${name}=${value}` : []))
    .join(', ');
}
