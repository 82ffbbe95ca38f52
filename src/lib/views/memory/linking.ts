import { DEFAULT_BASE } from '../../common/options.ts';
import { cellText, ELLIPSIS } from '../../language/numerals.ts';
import type { MomentOf } from '../../trace/moment.ts';
import type { Mark, Point, Surface, TextMark } from '../marks.ts';
import { arrowhead, clamp, fittedSize, line } from '../shapes.ts';

/** The room and sizes for one end of a list, seen close up. */
interface CloseUp {
  width: number;
  height: number;
  field: number;
  size: number;
  /** The middle of the node that is so many in from the new one. */
  at(offset: number): Point;
}

const STAGES = ['make', 'point', 'point-back', 'alone', 'join'];

/** A new node beside the end of its list, with the links that are set so far. The one just set stands out. */
export function paintLinking(moment: MomentOf<'push-head' | 'push-tail'>, surface: Surface): Mark[] {
  const { step, shown, frame, options } = moment;
  const { length } = shown.list;
  const atHead = frame.routine === 'push-head';
  const [inward, end, other] = atHead ? [1, 'head', 'tail'] : [-1, 'tail', 'head'];
  const count = Math.min(length, surface.width < 420 ? 2 : 3);
  const view = closeUp(surface, count + 1, inward);
  const has = (kind: string): boolean => STAGES.indexOf(step.kind) >= STAGES.indexOf(kind);
  const lookOf = (kind: string): string => (step.kind === kind ? 'carry' : 'muted');
  const isLinked = (offset: number, kind: string): boolean => offset > 0 || (length > 0 && has(kind));

  const marks: Mark[] = [];
  for (let offset = 0; offset <= count; offset++) {
    const digit = offset ? shown.list.digitAt(atHead ? length - offset : offset - 1) : step.digit;
    const nulls = [
      ...(offset > 0 && isLinked(offset - 1, 'point-back') ? [] : [-inward]),
      ...(offset < length && isLinked(offset, 'point') ? [] : [inward]),
    ];
    marks.push(...node(view, offset, cellText(digit, options.base ?? DEFAULT_BASE), nulls));
  }
  for (let offset = 0; offset < count; offset++) {
    if (isLinked(offset, 'point'))
      marks.push(...link(view, offset, offset + 1, offset ? 'muted' : lookOf('point')));
    if (isLinked(offset, 'point-back'))
      marks.push(...link(view, offset + 1, offset, offset ? 'muted' : lookOf('point-back')));
  }
  const { x, y } = view.at(count);
  if (count < length)
    marks.push(word('more', { x: x + inward * (view.width / 2 + 0.6 * view.size), y }, ELLIPSIS, view));
  const endAt = has('join') ? 0 : length > 0 ? 1 : undefined;
  const otherAt = length > 0 ? length : has('alone') ? 0 : undefined;
  marks.push(
    ...variable(view, 'p', 0, 1, 0, step.kind === 'make' ? 'carry' : ''),
    ...variable(view, end, endAt, -1, -inward, step.kind === 'join' ? 'carry' : ''),
    ...(count < length
      ? []
      : variable(view, other, otherAt, -1, inward, step.kind === 'alone' ? 'carry' : '')),
    { ...word('name', { x: 14, y: 4 + view.size }, step.name, view, 'bold result'), anchor: 'start' },
  );
  return marks;
}

function closeUp({ width, height }: Surface, nodes: number, inward: number): CloseUp {
  const pitch = Math.min((width - 24) / Math.max(nodes, 2.2), 0.62 * height);
  const tall = Math.min(0.5 * pitch, 0.26 * height);
  return {
    width: 0.72 * pitch,
    height: tall,
    field: 0.15 * pitch,
    size: clamp(Math.min(0.14 * pitch, 0.075 * height), 10, 44),
    at: (offset) => ({ x: width / 2 + inward * (offset - (nodes - 1) / 2) * pitch, y: 0.52 * height }),
  };
}

function word(id: string, at: Point, text: string, { size }: CloseUp, look = 'muted'): TextMark {
  return { type: 'text', id, ...at, text, size, look: `code ${look}` };
}

/** `nulls` are the sides whose fields point nowhere, and are crossed through. */
function node(view: CloseUp, offset: number, text: string, nulls: number[]): Mark[] {
  const { width, height, field } = view;
  const [id, at, inner] = [`node:${offset}`, view.at(offset), width / 2 - field];
  const slashes = nulls.map(
    (side) => `M${side * (inner + field / 2) - field / 4} ${0.3 * height}l${field / 2} ${-0.6 * height}`,
  );
  const walls = `M${-inner} ${-height / 2}v${height}M${inner} ${-height / 2}v${height}`;
  const size = fittedSize(text, 2 * inner - 4, 0.6 * height);
  const fieldName = (name: string, side: number): Mark => ({
    ...word(
      `${id}:${name}`,
      { x: at.x + side * (inner + field / 2), y: at.y + height / 2 + 0.7 * view.size },
      name,
      view,
    ),
    size: Math.max(0.72 * view.size, 9),
  });
  return [
    { type: 'box', id, ...at, width, height, radius: 8, look: offset ? 'cell' : 'lit result' },
    { type: 'path', id: `${id}:fields`, ...at, d: walls + slashes.join(''), look: 'muted' },
    { type: 'text', id: `${id}:digit`, ...at, text, size, look: offset ? 'code' : 'code bold result' },
    ...(offset < 2 ? [fieldName('prev', -1), fieldName('next', 1)] : []),
  ];
}

function pointing(id: string, from: Point, to: Point, look: string, { size }: CloseUp): Mark[] {
  return [line(id, from, to, `rule ${look}`), arrowhead(`${id}:tip`, from, to, look, 0.65 * size)];
}

/** From a node's field to its neighbour. Each `next` runs above each `prev`, as in the whole list. */
function link(view: CloseUp, source: number, target: number, look: string): Mark[] {
  const [from, to] = [view.at(source), view.at(target)];
  const way = Math.sign(to.x - from.x);
  const y = from.y - 0.2 * way * view.height;
  const start = { x: from.x + (way * (view.width - view.field)) / 2, y };
  const marks = pointing(
    `link:${source}:${target}`,
    start,
    { x: to.x - (way * view.width) / 2, y },
    look,
    view,
  );
  return marks.map((mark) => ({ ...mark, appears: 'first' }));
}

/** A named pointer, above its node or below it, and to one side so that two can share a node. */
function variable(
  view: CloseUp,
  name: string,
  offset: number | undefined,
  below: number,
  side: number,
  look: string,
): Mark[] {
  const { size, height, width } = view;
  const node = view.at(offset ?? 0);
  const x =
    node.x + side * (offset === undefined ? 0.4 * width + 2 * size : Math.max(0.22 * width, 1.4 * size));
  const [tip, foot, text] = [2, 1.7 * size, 2.4 * size].map((far) => ({
    x,
    y: node.y + below * (height / 2 + far),
  }));
  const id = `pointer:${name}`;
  if (offset === undefined) return [{ ...word(id, text, `${name} = ∅`, view, 'bold'), pointer: name }];
  return [
    { ...word(id, text, name, view, `bold ${look}`), pointer: name },
    ...pointing(`${id}:arrow`, foot, tip, look, view),
  ];
}
