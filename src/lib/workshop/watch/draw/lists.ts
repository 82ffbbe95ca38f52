import type { Numeral } from '../../../digits/digits.ts';
import type { Moment } from '../../../trace/moment.ts';
import type { Mark, Picture, Point, Surface, TextMark } from '../../../views/marks.ts';
import { marker } from '../../../views/memory/markers.ts';
import { linkMarks, nodeMarks, type NodeSize } from '../../../views/memory/node.ts';
import { clamp, fittedSize, remark, windowStart } from '../../../views/shapes.ts';
import type { WorkshopSpeaker } from '../../words/index.ts';
import { FIELD, fieldOf, LINK, NODE_CELLS, STATE } from '../heap.ts';
import { MOST_LISTS, type List, type Lists } from '../lists.ts';
import { cellTextOf, linkIn, roomOf, viewOf } from '../step.ts';
import { untangled } from './markers.ts';

interface Plan extends NodeSize {
  pitch: number;
  count: number;
  left: number;
  markerSize: number;
  y(level: number): number;
}

/** All that drawing one node needs. */
interface Scene extends Lists {
  heap: Numeral;
  plan: Plan;
  places: Map<number, Point>;
  /** The nodes that this step is about, and the pointer at fault. */
  lit: Set<number>;
  culprit?: string;
}

const HEADER = 18;
const SIDES = { back: -1, forward: 1 } as const;

/** Nodes with the links that they really have. `nothing` is the language's word for a null pointer. */
export function paintLists(
  moment: Moment,
  lists: Lists,
  surface: Surface,
  speaker: WorkshopSpeaker,
  nothing: string,
): Picture {
  const {
    step,
    sight: { heap },
  } = viewOf(moment);
  const plan = planFor(surface, roomOf(moment).nodes);
  const lit = new Set(
    step.facts.flatMap((fact) =>
      'node' in fact ? fact.node : fact.kind === 'value' ? (linkIn(fact.value) ?? []) : [],
    ),
  );
  const culprit = step.end?.crash?.name?.replaceAll('->', '.');
  const scene: Scene = { ...lists, heap, plan, places: new Map(), lit, culprit };
  const windows = lists.lists.map((list, level) => place(list, level, scene));
  const marks = lists.lists.flatMap((list, level) => rowMarks(list, level, windows[level], scene));
  const valueOf = (node: number): string => cellTextOf(fieldOf(heap, node, 'value')) ?? '?';
  const summary = lists.lists
    .map(({ name, nodes }) => `${name ?? ''} ${nodes.slice(0, 40).map(valueOf).join(' → ')}`)
    .join('; ');
  const none = speaker.text('watch.nodes.none');
  return {
    marks: [
      ...(summary ? untangled(marks, surface.width) : remark(surface, none)),
      ...nullMarks(scene, surface, nothing),
    ],
    summary: summary || none,
    hint: lists.hidden
      ? speaker.text('watch.nodes.more', { count: lists.hidden })
      : speaker.text('watch.nodes.hint'),
  };
}

function planFor({ width, height }: Surface, nodes: number): Plan {
  // The last row needs room below it for links that go round.
  const stride = (height - HEADER - 6) / MOST_LISTS;
  const markerSize = clamp(0.2 * stride, 10, 15);
  const tall = clamp(stride - 1.3 * markerSize - 14, 16, 52);
  const left = clamp(0.13 * width, 44, 96);
  const room = width - left - 18;
  // Most programs keep three lists of about one length.
  const pitch = clamp(room / Math.max(Math.ceil(nodes / 3) + 1, 3), 54, Math.max(2.6 * tall, 72));
  const count = Math.max(Math.floor(room / pitch + 0.01), 1);
  const y = (level: number): number => HEADER + (level + 1) * stride - tall / 2 - 11;
  const field = clamp(0.15 * pitch, 9, 17);
  return {
    width: 0.72 * pitch,
    height: tall,
    field,
    fontSize: Math.max(0.56 * tall, 14),
    pitch,
    count,
    left,
    markerSize,
    y,
  };
}

/** Gives the nodes in sight their places. Doubly linked lists have their last nodes in line, as the site's own do. */
function place({ nodes }: List, level: number, { plan, places, lit, pointers, heap }: Scene): number[] {
  const { count, pitch, left } = plan;
  const walking = pointers.filter(([name]) => !name.includes('.')).map(([, link]) => link);
  const focus = [...lit, ...walking.reverse()].map((node) => nodes.indexOf(node)).find((at) => at >= 0) ?? 0;
  const start = windowStart(focus, count, nodes.length);
  const seen = nodes.slice(start, start + count);
  const indent = fieldOf(heap, nodes[0], 'back') === LINK.noField ? 0 : count - seen.length;
  seen.forEach((node, at) => places.set(node, { x: left + (indent + at + 0.5) * pitch, y: plan.y(level) }));
  return seen;
}

function rowMarks(list: List, level: number, seen: number[], scene: Scene): Mark[] {
  const { name, role, nodes } = list;
  const { plan, places, pointers, culprit } = scene;
  const y = plan.y(level);
  const text = (id: string, x: number, words: string, size: number, look: string): TextMark => ({
    type: 'text',
    id: `${id}:${level}`,
    x,
    y,
    text: words,
    size,
    look,
  });
  const marks = seen.flatMap((node) => oneNode(node, list, scene));
  marks.push(
    ...seen.flatMap((node) => [
      ...linkOf(node, 'forward', list, scene),
      ...linkOf(node, 'back', list, scene),
    ]),
  );
  const edge = places.get(seen[0])!.x - plan.pitch / 2;
  if (name)
    marks.push({
      ...text(
        'label',
        edge - 12,
        name,
        fittedSize(name, edge - 16, plan.markerSize + 2),
        `code bold ${role}`,
      ),
      anchor: 'end',
    });
  if (seen[0] !== nodes[0])
    marks.push({ ...text('before', edge - 2, '…', 12, 'muted'), y: y + 0.5 * plan.height });
  if (seen.at(-1) !== nodes.at(-1))
    marks.push({
      ...text('after', plan.left + plan.count * plan.pitch + 4, '…', 12, 'muted'),
      y: y + 0.5 * plan.height,
    });
  for (const [pointer, link] of pointers) {
    if (!seen.includes(link)) continue;
    // The row says whose head it is.
    const short = pointer.slice(pointer.lastIndexOf('.') + 1);
    const tip = { x: places.get(link)!.x, y: y - plan.height / 2 };
    marks.push(
      ...marker(
        `pointer:${pointer}`,
        pointer,
        short,
        tip,
        plan.markerSize,
        pointer === culprit ? 'error' : role,
      ),
    );
  }
  return marks.map((mark) => ({ ...mark, register: name }));
}

function oneNode(node: number, { role }: List, { heap, plan, places, lit }: Scene): Mark[] {
  const at = places.get(node)!;
  const sidesWhere = (test: (link: number) => boolean): number[] =>
    (['back', 'forward'] as const)
      .filter((field) => test(fieldOf(heap, node, field)))
      .map((field) => SIDES[field]);
  const marks = nodeMarks(`node:${node}`, at, plan, {
    text: cellTextOf(fieldOf(heap, node, 'value')) ?? '?',
    tone: lit.has(node) ? role : undefined,
    sides: sidesWhere((link) => link !== LINK.noField),
    nulls: sidesWhere((link) => link === LINK.null),
    appears: 'first',
  });
  if (fieldOf(heap, node, 'state') === STATE.freed)
    return marks
      .filter(({ type }) => type !== 'path')
      .map((mark) => ({ ...mark, look: mark.type === 'box' ? 'future' : 'code fallen' }));
  for (const side of sidesWhere((link) => link === LINK.unset)) {
    const x = at.x + (side * (plan.width - plan.field)) / 2;
    marks.push({
      type: 'text',
      id: `node:${node}:unset:${side}`,
      x,
      y: at.y,
      text: '?',
      size: 1.25 * plan.field,
      look: 'code bold error',
    });
  }
  return marks;
}

/** A link to a neighbour is straight. Any other goes round below the row, and one that leaves the picture stops short. */
function linkOf(node: number, field: keyof typeof SIDES, { nodes, role }: List, scene: Scene): Mark[] {
  const { heap, plan, places, changed } = scene;
  const { width, height, pitch } = plan;
  const target = fieldOf(heap, node, field);
  if (target < 0 || fieldOf(heap, node, 'state') === STATE.freed) return [];
  const [side, from, to] = [SIDES[field], places.get(node)!, places.get(target)];
  const level = fieldOf(heap, node, 'back') === LINK.noField ? 0 : -0.18 * side * height;
  const start = { x: from.x + (side * (width - plan.field)) / 2, y: from.y + level };
  const isDangling = fieldOf(heap, target, 'state') === STATE.freed;
  const tone = isDangling ? 'error' : changed.has(node * NODE_CELLS + FIELD[field]) ? role : undefined;
  const draw = (end: Point, corners?: Point[]): Mark[] =>
    linkMarks(`node:${node}:${field}`, start, end, height, tone, corners);
  if (nodes[nodes.indexOf(node) + side] === target)
    return draw({ x: from.x + side * (pitch - width / 2), y: start.y });
  const lane = from.y + height / 2 + (side > 0 ? 9 : 13);
  const corner = { x: start.x, y: lane };
  if (!to) {
    const way = nodes.includes(target) ? Math.sign(nodes.indexOf(target) - nodes.indexOf(node)) : side;
    return draw({ x: start.x + way * 0.3 * pitch, y: lane }, [corner]);
  }
  const x = to.x - side * 0.12 * width;
  return draw({ x, y: to.y + (to.y > from.y ? -height : height) / 2 }, [corner, { x, y: lane }]);
}

/** Pointers that stand on no node are listed above the rows. */
function nullMarks({ pointers, plan, culprit }: Scene, { width }: Surface, nothing: string): Mark[] {
  const idle = pointers.filter(([name, link]) => link < 0 && (name === culprit || !name.includes('.')));
  const texts = idle.map(([name, link]) => `${name} = ${link === LINK.null ? nothing : '?'}`);
  const size = Math.min(plan.markerSize, (width - 28) / (0.6 * texts.join('   ').length));
  return idle.map(([name], at) => ({
    type: 'text',
    id: `null:${name}`,
    x: 14 + 0.6 * size * texts.slice(0, at).reduce((sum, each) => sum + each.length + 3, 0),
    y: HEADER / 2,
    text: texts[at],
    size,
    anchor: 'start',
    look: name === culprit ? 'code bold error' : 'code muted',
    pointer: name,
  }));
}
