import { DEFAULT_BASE } from '../../common/options.ts';
import type { Chip, Glimpse } from '../../expression/glimpse.ts';
import type { PostfixStep } from '../../expression/postfix.ts';
import type { ShuntingYardStep } from '../../expression/shunting-yard.ts';
import { chipText } from '../../language/notation.ts';
import { ELLIPSIS, figureText } from '../../language/numerals.ts';
import type { Mark, Point, Surface } from '../marks.ts';
import { clamp, fittedSize, textWidth } from '../shapes.ts';
import type { Strip } from './strip.ts';
import { zoomed } from './zoom.ts';

interface Item {
  id: string;
  text: string;
  tone?: string;
  /** Whether it has been dealt with. */
  spent?: boolean;
  /** The id of the item that it travels from. */
  source?: string;
}

interface Lane {
  name: 'tokens' | 'stack' | 'queue' | 'values';
  items: Item[];
  /** The item to keep in sight; else the last. */
  focus?: number;
  hiddenBefore: boolean;
  hiddenAfter: boolean;
}

const NARROW = 720;
const LANE = 36;
const SIZE = 15;
const LARGEST = 22;
const LABEL = 13;
const GAP = 4;
/** The height of a lane that has its name above it, and the width below which such lanes are not enlarged. */
const TALL_LANE = 58;
const PHONE = 400;

function lane<T>(
  name: Lane['name'],
  seen: Glimpse<T> | undefined,
  item: (each: T, index: number) => Item,
  focus?: number,
): Lane {
  const { items = [], from = 0, total = 0 } = seen ?? {};
  return {
    name,
    items: items.map((each, at) => item(each, from + at)),
    focus: focus === undefined ? undefined : focus - from,
    hiddenBefore: from > 0,
    hiddenAfter: from + items.length < total,
  };
}

function lanesOf(step: ShuntingYardStep | PostfixStep, { speaker }: Surface, base: number): Lane[] {
  const text = (chip: Chip): string => chipText(speaker, chip);
  if ('stack' in step) {
    const { moved, i } = step;
    // An operator that goes on top of another is said to outrank it.
    const under = step.kind === 'push' && moved?.type === 'binary' ? step.stack.items.at(-2) : undefined;
    const tone = (chip: Chip): string | undefined => {
      if (chip.id === moved?.id) return chip.type === 'number' ? 'first' : 'carry';
      return chip.id === under?.id && chip.type !== 'open' ? 'second' : undefined;
    };
    const held = (chip: Chip): Item => ({
      id: `held:${chip.id}`,
      text: text(chip),
      tone: tone(chip),
      source: `token:${chip.id}`,
    });
    return [
      lane(
        'tokens',
        step.tokens,
        (chip) => ({
          id: `token:${chip.id}`,
          text: text(chip),
          spent: chip.id < i,
          tone: chip.id === i ? (tone(chip) ?? 'second') : undefined,
        }),
        i,
      ),
      lane('stack', step.stack, held),
      lane('queue', step.queue, held),
      lane('values', undefined, held),
    ];
  }
  const { i, queue, values } = step;
  const current = queue.items[i - queue.from];
  const tone = step.kind === 'value' ? 'first' : 'carry';
  const topTone = step.kind === 'value' ? 'first' : step.kind === 'answer' ? 'result' : undefined;
  return [
    lane(
      'tokens',
      step.tokens,
      (chip) => ({ id: `token:${chip.id}`, text: text(chip), spent: true }),
      current?.id ?? 0,
    ),
    lane('stack', undefined, (item: Item) => item),
    lane(
      'queue',
      queue,
      (chip, at) => ({
        id: `held:${chip.id}`,
        text: text(chip),
        spent: at < i,
        tone: at === i ? tone : undefined,
      }),
      i,
    ),
    lane('values', values, (value, at) => {
      const shown = speaker.numeral(figureText(value, base, 15));
      return {
        id: `value:${at}:${shown}`,
        text: shown,
        tone: at === values.total - 1 ? topTone : undefined,
        source: `held:${current?.id}`,
      };
    }),
  ];
}

function widthOf({ text }: Item, size: number, room: number): number {
  return clamp((0.6 * text.length + 0.8) * size, 0, room);
}

/** The items that fit, around the focus. */
function inSight({ items, focus = items.length - 1 }: Lane, size: number, room: number): [number, number] {
  let from = clamp(focus, 0, items.length);
  let to = from;
  let used = 0;
  const take = (at: number): boolean =>
    at >= 0 && at < items.length && (used += widthOf(items[at], size, room) + GAP) <= room + GAP;
  if (take(to)) to++;
  if (take(to)) to++;
  while (take(from - 1)) from--;
  while (take(to)) to++;
  return [from, to];
}

/** Where a lane's name and its items are. */
interface Track {
  label: Point & { width: number };
  start: number;
  y: number;
  room: number;
}

/** With height to spare, each lane has the whole width, under its name. Otherwise the names stand before them. */
function trackOf(index: number, width: number, height: number, isTall: boolean): Track {
  if (isTall) {
    const stride = Math.min(height / 4, 1.4 * TALL_LANE);
    const y = height / 2 + (index - 1.5) * stride + 8;
    return { label: { x: 16, y: y - 28, width: width - 32 }, start: 16, y, room: width - 34 };
  }
  const narrow = width < NARROW;
  const second = !narrow && index % 2 === 1;
  const x = second ? 0.58 * width : 14;
  const y = ((narrow ? index : index >> 1) + 0.5) * Math.max(LANE, (height - 4) / (narrow ? 4 : 2));
  const label = { x, y, width: narrow ? 84 : 116 };
  const start = x + label.width + 14;
  return { label, start, y, room: (narrow || second ? width : 0.58 * width) - start - 22 };
}

/** A name that is too long for its room takes two lines. */
function labelMarks(id: string, name: string, { x, y, width }: Track['label']): Mark[] {
  const cut = textWidth(name, LABEL, 0.55) > width ? name.lastIndexOf(' ') : -1;
  const lines = cut < 0 ? [name] : [name.slice(0, cut), name.slice(cut + 1)];
  return lines.map((text, at) => ({
    type: 'text',
    id: at ? `${id}:rest` : id,
    x,
    y: y + (at - (lines.length - 1) / 2) * (LABEL + 1),
    text,
    size: fittedSize(text, 1.1 * width, LABEL),
    anchor: 'start',
    look: 'label muted',
  }));
}

/** The size of writing at which all of a lane just fits. */
function sizeToFit({ items }: Lane, room: number): number {
  const ems = items.reduce((sum, item) => sum + widthOf(item, 1, Infinity), 0);
  return clamp(Math.floor((room - GAP * (items.length - 1)) / ems), SIZE, LARGEST);
}

/** The tokens, the operator stack, the output queue and the value stack. */
export const expression: Strip<'shunting-yard' | 'postfix'> = {
  name: 'expression',
  routines: ['shunting-yard', 'postfix'],
  leads: ({ step, index }, now) =>
    now.index === index && index > 0 && step.kind !== 'apply' && step.kind !== 'answer',
  height: (width) => (width < NARROW ? 4 : 2) * LANE + 4,
  paint(own, surface) {
    const { speaker } = surface;
    const lanes = lanesOf(own.step, surface, own.options.base ?? DEFAULT_BASE);
    const isTall = surface.height >= 4 * TALL_LANE;
    const zoom = Math.max(Math.min(surface.height / (4 * TALL_LANE), surface.width / PHONE), 1);
    const track = (index: number): Track =>
      trackOf(index, surface.width / zoom, surface.height / zoom, isTall);
    const marks: Mark[] = [];
    const places = new Map<string, Point>();
    lanes.forEach((each, index) => {
      const { label, start, y, room } = track(index);
      const writing = isTall ? sizeToFit(each, room) : SIZE;
      marks.push(...labelMarks(each.name, speaker.text(`view.expression.${each.name}`), label));
      const note = (id: string, x: number, text: string): void =>
        void marks.push({
          type: 'text',
          id: `${each.name}:${id}`,
          x,
          y,
          text,
          size: 13,
          anchor: 'start',
          look: 'label muted',
        });
      const [from, to] = inSight(each, writing, room);
      if (each.items.length === 0) note('empty', start, speaker.text('view.empty'));
      if (from > 0 || each.hiddenBefore) note('before', start - 14, ELLIPSIS);
      let x = start;
      for (const item of each.items.slice(from, to)) {
        const size = widthOf(item, writing, room);
        const at = { x: x + size / 2, y, from: places.get(item.source ?? '') };
        places.set(item.id, { x: at.x, y });
        marks.push(
          {
            type: 'box',
            id: item.id,
            ...at,
            width: size,
            height: isTall ? 34 : LANE - 8,
            radius: 6,
            look: item.tone ? `lit ${item.tone}` : item.spent ? 'future' : 'cell',
          },
          {
            type: 'text',
            id: `${item.id}:text`,
            ...at,
            text: item.text,
            size: Math.min(writing, (size - 8) / (0.6 * item.text.length)),
            look: `code ${item.tone ? `bold ${item.tone}` : item.spent ? 'muted' : ''}`,
          },
        );
        x += size + GAP;
      }
      if (to < each.items.length || each.hiddenAfter) note('after', x, ELLIPSIS);
    });
    const summary = lanes.map(
      ({ name, items }) =>
        `${speaker.text(`view.expression.${name}`)}: ${items.map((item) => item.text).join(' ') || speaker.text('view.empty')}`,
    );
    return { marks: zoomed(marks, zoom), summary: summary.join('. ') };
  },
};
