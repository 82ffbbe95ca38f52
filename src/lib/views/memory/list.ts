import { DEFAULT_BASE } from '../../common/options.ts';
import { cellText, ELLIPSIS } from '../../language/numerals.ts';
import { isIn } from '../../trace/lookup.ts';
import type { Moment } from '../../trace/moment.ts';
import { Register } from '../../trace/register.ts';
import type { Mark, Picture, Surface, TextMark } from '../marks.ts';
import { clamp, overview, textWidth } from '../shapes.ts';
import { extentOf, type Extent } from './extent.ts';
import { paintLinking } from './linking.ts';
import { markersOf } from './markers.ts';
import { linkMarks, nodeMarks } from './node.ts';
import {
  charactersIn,
  gridFor,
  hasPoint,
  isLit,
  isUnfilled,
  labelled,
  noDigits,
  placesInSight,
  windowsFor,
  type Grid,
} from './plan.ts';
import { rowsOf, summaryOf, type Row } from './rows.ts';
import { withUnseenDigits } from './unseen.ts';

interface Nodes extends Grid {
  base: number;
  /** The width of a node, of each of its two pointer fields, and from one node to the next. */
  width: number;
  field: number;
  pitch: number;
  count: number;
  /** The room left of the longest row, for the word “head”, and where that room begins. */
  headRoom: number;
  left: number;
  /** The middle of the node that is so many from the right. */
  x(offset: number): number;
}

type MadeRow = Row & { register: Register };

export function paintList(moment: Moment, surface: Surface): Picture {
  const { speaker } = surface;
  const rows = rowsOf(moment, surface);
  if (isIn(moment, 'push-head', 'push-tail'))
    return { marks: paintLinking(moment, surface), summary: summaryOf(rows, moment, speaker) };
  const extent = extentOf(moment);
  const hint = speaker.text(extent.hasScale ? 'view.list.hint-point' : 'view.list.hint');
  if (rows.length === 0) return noDigits(surface, hint);
  const total = Math.max(...rows.map((row) => row.register?.longest ?? 0), 1);
  const nodes = nodesFor(surface, rows, moment.options.base ?? DEFAULT_BASE, extent, total);
  const starts = windowsFor(rows, nodes.count);
  const marks = tailNote(nodes, starts[0], surface);
  rows.forEach((row, at) => {
    const y = nodes.y(at);
    const x = nodes.left - 4;
    const drawn = rowMarks(row, nodes, y, starts[at], surface);
    const xOf = (place: number): number | undefined =>
      place >= starts[at] && place < starts[at] + nodes.count ? nodes.x(place - starts[at]) : undefined;
    drawn.push(...markersOf(row, nodes, y, xOf));
    const window = { start: starts[at], count: nodes.count, topFirst: true };
    marks.push(
      ...labelled(row, { x, y }, nodes, surface.speaker, withUnseenDigits(drawn, row, moment, window)),
    );
  });
  const start = Math.max(...starts, 0);
  if (total > nodes.count)
    marks.push(...overview(surface, 1 - (start + nodes.count) / total, 1 - start / total));
  return { marks, summary: summaryOf(rows, moment, speaker), hint };
}

function nodesFor(surface: Surface, rows: Row[], base: number, extent: Extent, total: number): Nodes {
  const headRoom = Math.max(36, surface.width / 22);
  const margins = headRoom + 14;
  const grid = gridFor(surface, extent, (left) => Math.max((0.6 * (left - margins)) / extent.cells, 38));
  const room = surface.width - grid.labelWidth - margins;
  const digits = 0.6 * charactersIn(rows, base);
  const least = Math.max(38 + digits * Math.min(grid.fontSize, 15), surface.width / 18);
  const pitch = clamp(
    room / extent.cells,
    least,
    Math.max(2.1 * grid.height + digits * grid.fontSize, least, 66),
  );
  const most = clamp(Math.floor(room / pitch + 0.01), 1, extent.cells);
  const gap = clamp(0.3 * (pitch - digits * grid.fontSize), 13, 0.85 * grid.height + 13);
  const field = clamp(0.17 * (pitch - digits * grid.fontSize), 8, 0.36 * grid.height + 2);
  const left = grid.labelWidth + Math.max((room - most * pitch) / 3, 0);
  const right = left + headRoom + most * pitch - gap;
  return {
    ...grid,
    base,
    width: pitch - gap,
    field,
    pitch,
    count: Math.min(most, total),
    headRoom,
    left,
    x: (offset) => right - (pitch - gap) / 2 - offset * pitch,
  };
}

function tailNote(nodes: Nodes, start: number, { speaker }: Surface): Mark[] {
  if (start > 0) return [];
  const [x, y, text] = [nodes.x(-start), nodes.headerY, speaker.text('view.list.tail')];
  return [{ type: 'text', id: 'tail', x, y, text, size: 0.95 * nodes.markerSize, look: 'label muted' }];
}

function rowMarks(row: Row, nodes: Nodes, y: number, start: number, { speaker }: Surface): Mark[] {
  const { register, name } = row;
  const { count, width } = nodes;
  const note = (id: string, x: number, text: string, anchor: 'start' | 'end' | 'middle'): TextMark => ({
    type: 'text',
    id: `${name}:${id}`,
    x,
    y,
    text,
    size: Math.min(Math.max(0.9 * nodes.markerSize, 9), (nodes.headRoom - 6) / textWidth(text, 1)),
    anchor,
    look: 'label muted',
  });
  if (!register?.length)
    return [
      {
        ...note('empty', nodes.x(0), speaker.text('view.empty'), 'middle'),
        size: Math.max(nodes.markerSize, 10),
      },
    ];
  const top = Math.min(register.length, start + count) - 1;
  const marks: Mark[] = [];
  // A list sets no room aside, so a digit that is still to be found has no node.
  const places = placesInSight(row, start, count)
    .filter((place) => !isUnfilled(row, place))
    .reverse();
  for (const place of places)
    marks.push(...node({ ...row, register }, nodes, place, nodes.x(place - start), y));
  for (const place of places.slice(0, -1))
    marks.push(...links({ ...row, register }, nodes, place, nodes.x(place - start), y));
  const dropped = [...row.dropped].filter(([place]) => place >= start && place < start + count);
  for (const [place, digit] of dropped) {
    const at = {
      x: nodes.x(place - start),
      y: y + 0.14 * nodes.height,
      from: { x: nodes.x(place - start), y: y - 0.1 * nodes.height },
    };
    marks.push(
      {
        type: 'box',
        id: `${name}:dropped:${place}`,
        ...at,
        width,
        height: nodes.height * 0.85,
        radius: 7,
        look: 'future',
      },
      {
        type: 'text',
        id: `${name}:dropped:${place}:digit`,
        ...at,
        text: cellText(digit, nodes.base),
        size: Math.min(nodes.fontSize, width / (0.6 * cellText(digit, nodes.base).length)),
        look: 'code fallen',
      },
    );
  }
  const edge = nodes.x(Math.max(top - start, -1)) - width / 2 - 5;
  if (top < register.length - 1) marks.push(note('before', edge, ELLIPSIS, 'end'));
  else if (top >= start && !row.dropped.has(top + 1))
    marks.push(note('head', edge, speaker.text('view.list.head'), 'end'));
  if (start > (row.unfilled ?? 0)) marks.push(note('after', nodes.x(0) + width / 2 + 3, ELLIPSIS, 'start'));
  return marks;
}

function node(row: MadeRow, nodes: Nodes, place: number, x: number, y: number): Mark[] {
  const { register } = row;
  const [inner, half] = [nodes.width / 2 - nodes.field, nodes.height / 2];
  const marks = nodeMarks(`${row.name}:${register.id}:${register.slotOf(place)}`, { x, y }, nodes, {
    text: cellText(register.digitAt(place), nodes.base),
    tone: isLit(row, place) ? (row.role ?? '') : undefined,
    nulls: [...(place === register.length - 1 ? [-1] : []), ...(place === (row.unfilled ?? 0) ? [1] : [])],
    appears: row.made.has(place) ? 'first' : undefined,
  });
  if (place === row.scale && hasPoint(row))
    marks.push({
      type: 'box',
      id: `${row.name}:point`,
      x: x + inner - 5,
      y: y + 0.6 * half,
      width: 5,
      height: 5,
      radius: 3,
      look: 'solid',
    });
  return marks;
}

/** The two pointers between a node and the next toward the tail. A new node gets them once it has been made. */
function links(row: MadeRow, nodes: Nodes, place: number, x: number, y: number): Mark[] {
  const { width, field, pitch, height } = nodes;
  const isNew = row.made.has(place) || row.made.has(place - 1);
  const tone = isNew ? (row.role ?? '') : undefined;
  const id = `${row.name}:${row.register.id}:${row.register.slotOf(place)}`;
  const pointer = (name: string, from: number, to: number, level: number): Mark[] =>
    linkMarks(
      `${id}:${name}`,
      { x: from, y: y + level * height },
      { x: to, y: y + level * height },
      height,
      tone,
    );
  const marks = [
    ...pointer('next', x + (width - field) / 2, x + pitch - width / 2, -0.18),
    ...pointer('prev', x + pitch - (width - field) / 2, x + width / 2, 0.18),
  ];
  return isNew ? marks.map((mark) => ({ ...mark, appears: 'later' })) : marks;
}
