import { axisBottom, axisLeft, type Axis } from 'd3-axis';
import { scaleLinear, type ScaleLinear } from 'd3-scale';
import { select } from 'd3-selection';
import { line, symbol, symbolsFill } from 'd3-shape';
import type { Speaker } from '../../language/speaker.ts';
import { figure } from '../figures.ts';

/** On a log axis a point is given by its logarithm, so −Infinity is zero. */
export interface Line {
  label: string;
  note?: string;
  points: [x: number, y: number][];
  /** A level to compare with, drawn with no markers. */
  level?: boolean;
}

export interface Chart {
  title: string;
  /** With `names`, x counts through them from 0. */
  x: { label: string; log?: boolean; names?: string[] };
  logY?: boolean;
  lines: Line[];
}

export const HEIGHT = 300;
const MARGIN = { top: 10, right: 22, bottom: 42, left: 52 };
/** Zero has no place on a log axis, so it gets a row of its own below. */
const ZERO_ROW = 24;
const LETTER = 6.9;
const LEADER = 30;
const COLOURS = ['first', 'carry', 'second', 'result', 'ink', 'error', 'muted', 'first'];
const DASHES = ['', '7 3', '2 3', '9 3 2 3'];

/** Colour, dashes and marker all differ, so that no reader depends on any one of them. */
export function styleOf(index: number): { colour: string; dashes: string; marker: string } {
  return {
    colour: `var(--${COLOURS[index % COLOURS.length]})`,
    dashes: DASHES[index % DASHES.length],
    marker: symbol(symbolsFill[[0, 3, 5, 2, 1, 4, 6][index % 7]], 30)()!,
  };
}

/** The room that labels need beside the lines, or 0 if they must go in a legend. */
export function labelRoom({ lines }: Chart, width: number): number {
  const letters = (text = ''): number => text.length + (text.match(/[\u2e80-\uffff]/g)?.length ?? 0);
  const room = LEADER + LETTER * Math.max(...lines.flatMap(({ label, note }) => [label, note].map(letters)));
  return room < 0.4 * width && width - room > 290 ? room : 0;
}

/** Moves labels apart, keeping their order, so that each has `gap` to itself between `top` and `bottom`. */
export function spread(wanted: number[], gap: number, top: number, bottom: number): number[] {
  const order = [...wanted.keys()].sort((a, b) => wanted[a] - wanted[b]);
  const placed = [...wanted];
  let edge = top - gap;
  for (const i of order) placed[i] = edge = Math.max(placed[i], edge + gap);
  edge = bottom + gap;
  for (const i of order.reverse()) placed[i] = edge = Math.min(placed[i], edge - gap);
  return placed;
}

type Scale = ScaleLinear<number, number>;

function scaleOver(values: number[], log: boolean | undefined, range: number[]): Scale {
  const finite = values.filter(Number.isFinite);
  const least = log && finite.length > 0 ? Math.floor(Math.min(...finite)) : 0;
  const most = Math.max(...finite, least + 1);
  return scaleLinear([least, log ? Math.ceil(most) : most], range);
}

function ticked(axis: Axis<number>, log: boolean | undefined, count: number, speaker: Speaker): Axis<number> {
  const ticks = axis.scale<Scale>().ticks(count).filter(Number.isInteger);
  const isPlain = ticks.every((tick) => tick >= -4 && tick <= 4);
  const plain = (tick: number): string => figure(speaker, log ? Number(`1e${tick}`) : tick);
  return axis.tickValues(ticks).tickFormat(log && !isPlain ? (tick) => `10^${figure(speaker, tick)}` : plain);
}

/** The height at which a line that stopped early would have met the edge, where its label is looked for. */
function heading(points: Line['points'], edge: number): number {
  const [[x0, y0], [x1, y1]] = [points.at(-3) ?? points[0], points.at(-1)!];
  return x1 > x0 ? y1 + ((y1 - y0) * (edge - x1)) / (x1 - x0) : y1;
}

/** Fonts have few superscript digits of their own, and borrowed ones do not match. */
function raiseExponent(this: SVGTextElement): void {
  const [base, exponent] = this.textContent.split('^');
  if (exponent) select(this).text(base).append('tspan').attr('dy', -5).attr('font-size', 10).text(exponent);
}

export function drawChart(node: SVGSVGElement, chart: Chart, width: number, speaker: Speaker): void {
  const room = labelRoom(chart, width);
  const [right, floor] = [width - (room || MARGIN.right), HEIGHT - MARGIN.bottom];
  const [xs, ys] = [0, 1].map((axis) => chart.lines.flatMap(({ points }) => points.map((p) => p[axis])));
  const hasZero = ys.includes(-Infinity);
  const x = scaleOver(xs, chart.x.log, [MARGIN.left, right]);
  const y = scaleOver(ys, chart.logY, [floor - (hasZero ? ZERO_ROW : 0), MARGIN.top]);
  const { names } = chart.x;
  if (names) x.domain([-0.3, names.length - 0.7]);
  else if (chart.x.log && xs.length > 0) x.domain([Math.min(...xs) - 0.1, Math.max(...xs)]);
  const heightOf = (value: number): number => (value === -Infinity ? floor : y(value));

  const svg = select(node);
  svg.selectChildren().remove();
  const across = ticked(axisBottom<number>(x), chart.x.log, 6, speaker);
  if (names) across.tickValues(names.keys()).tickFormat((i) => names[i]);
  const up = ticked(axisLeft<number>(y), chart.logY, 6, speaker);
  const spell = up.tickFormat()!;
  if (hasZero) up.tickValues([...up.tickValues()!, y.invert(floor)]);
  up.tickFormat((tick, i) => (tick < y.domain()[0] ? '0' : spell(tick, i)));
  svg
    .append('g')
    .attr('transform', `translate(0 ${floor})`)
    .call(across.tickSize(MARGIN.top - floor).tickPadding(9));
  svg
    .append('g')
    .attr('transform', `translate(${MARGIN.left} 0)`)
    .call(up.tickSize(MARGIN.left - right).tickPadding(7));
  svg
    .append('text')
    .attr('transform', `translate(${(MARGIN.left + right) / 2} ${HEIGHT - 5})`)
    .attr('text-anchor', 'middle')
    .text(chart.x.label);

  svg.selectAll<SVGTextElement, unknown>('.tick text').each(raiseExponent);

  const drawn = chart.lines
    .map((each, i) => ({
      ...each,
      ...styleOf(i),
      points: each.points.map(([px, py]): [number, number] => [x(px), heightOf(py)]),
    }))
    .filter(({ points }) => points.length > 0);
  const gap = drawn.some(({ note }) => note) ? 31 : 17;
  const ends = drawn.map(({ points }) => points.at(-1)!);
  const wanted = drawn.map(({ points }) => heading(points, right));
  const heights = spread(wanted, gap, MARGIN.top, floor);
  drawn.forEach(({ label, note, points, level, colour, dashes, marker }, i) => {
    const group = svg.append('g').attr('class', 'series').style('color', colour);
    group.append('path').attr('class', 'line').attr('stroke-dasharray', dashes).attr('d', line()(points));
    const marked = level ? [] : points;
    group
      .selectAll('.marker')
      .data(room && !level ? [...marked, [right + LEADER - 10, heights[i]]] : marked)
      .join('path')
      .attr('class', 'marker')
      .attr('d', marker)
      .attr('transform', (point) => `translate(${point})`);
    if (!room) return;
    const leader = line()([ends[i], [right + LEADER - 14, heights[i]]]);
    if (ends[i][0] > right - 1) group.append('path').attr('class', 'leader').attr('d', leader);
    const text = group.append('text').attr('transform', `translate(${right + LEADER} ${heights[i] + 4})`);
    text.append('tspan').attr('class', 'label').text(label);
    if (note) text.append('tspan').attr('x', 0).attr('dy', 14).text(note);
  });
}
