import { DEFAULT_BASE } from '../../common/options.ts';
import type { Chip, Glimpse } from '../../expression/glimpse.ts';
import type { PostfixStep } from '../../expression/postfix.ts';
import type { ShuntingYardStep } from '../../expression/shunting-yard.ts';
import { chipText } from '../../language/notation.ts';
import { ELLIPSIS, figureText } from '../../language/numerals.ts';
import type { Mark, Point, Surface } from '../marks.ts';
import { clamp, fittedSize } from '../shapes.ts';
import type { Strip } from './strip.ts';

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
    const tone = (chip: Chip): string | undefined =>
      chip.id !== moved?.id ? undefined : chip.type === 'number' ? 'first' : 'carry';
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

function widthOf({ text }: Item, room: number): number {
  return clamp(0.6 * SIZE * text.length + 12, 26, room);
}

/** The items that fit, around the focus. */
function inSight({ items, focus = items.length - 1 }: Lane, room: number): [number, number] {
  let from = clamp(focus, 0, items.length);
  let to = from;
  let used = 0;
  const take = (at: number): boolean =>
    at >= 0 && at < items.length && (used += widthOf(items[at], room) + 4) <= room + 4;
  if (take(to)) to++;
  if (take(to)) to++;
  while (take(from - 1)) from--;
  while (take(to)) to++;
  return [from, to];
}

/** The tokens, the operator stack, the output queue and the value stack. */
export const expression: Strip<'shunting-yard' | 'postfix'> = {
  name: 'expression',
  routines: ['shunting-yard', 'postfix'],
  leads: ({ step, index }, now) =>
    now.index === index && index > 0 && step.kind !== 'apply' && step.kind !== 'answer',
  height: (width) => (width < NARROW ? 4 : 2) * LANE + 4,
  paint(own, surface) {
    const { width, speaker } = surface;
    const lanes = lanesOf(own.step, surface, own.options.base ?? DEFAULT_BASE);
    const narrow = width < NARROW;
    const labelWidth = narrow ? 84 : 116;
    const marks: Mark[] = [];
    const places = new Map<string, Point>();
    lanes.forEach((each, index) => {
      const second = !narrow && index % 2 === 1;
      const left = second ? 0.58 * width : 14;
      const start = left + labelWidth + 14;
      const room = (narrow || second ? width : 0.58 * width) - start - 22;
      const y = ((narrow ? index : index >> 1) + 0.5) * LANE;
      const label = speaker.text(`view.expression.${each.name}`);
      marks.push({
        type: 'text',
        id: each.name,
        x: left,
        y,
        text: label,
        size: fittedSize(label, labelWidth * 1.1, 13),
        anchor: 'start',
        look: 'label muted',
      });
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
      const [from, to] = inSight(each, room);
      if (each.items.length === 0) note('empty', start, speaker.text('view.empty'));
      if (from > 0 || each.hiddenBefore) note('before', start - 14, ELLIPSIS);
      let x = start;
      for (const item of each.items.slice(from, to)) {
        const size = widthOf(item, room);
        const at = { x: x + size / 2, y, from: places.get(item.source ?? '') };
        places.set(item.id, { x: at.x, y });
        marks.push(
          {
            type: 'box',
            id: item.id,
            ...at,
            width: size,
            height: LANE - 8,
            radius: 6,
            look: item.tone ? `lit ${item.tone}` : item.spent ? 'future' : 'cell',
          },
          {
            type: 'text',
            id: `${item.id}:text`,
            ...at,
            text: item.text,
            size: Math.min(SIZE, (size - 8) / (0.6 * item.text.length)),
            look: `code ${item.tone ? `bold ${item.tone}` : item.spent ? 'muted' : ''}`,
          },
        );
        x += size + 4;
      }
      if (to < each.items.length || each.hiddenAfter) note('after', x, ELLIPSIS);
    });
    const summary = lanes.map(
      ({ name, items }) =>
        `${speaker.text(`view.expression.${name}`)}: ${items.map((item) => item.text).join(' ') || speaker.text('view.empty')}`,
    );
    return { marks, summary: summary.join('. ') };
  },
};
