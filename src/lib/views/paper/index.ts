import { DEFAULT_BASE } from '../../common/options.ts';
import type { Figure } from '../../digits/figure.ts';
import { textOf } from '../../language/speaker.ts';
import { ruleOf } from '../../numbers/rule.ts';
import type { Step } from '../../routines/routine.ts';
import type { Moment } from '../../trace/moment.ts';
import type { Mark, Picture, Surface } from '../marks.ts';
import { fittedSize, remark } from '../shapes.ts';
import { decimals } from './decimals.ts';
import { division } from './divide/index.ts';
import { expressions } from './expression.ts';
import { functions } from './functions.ts';
import { headingOf, isLast } from './heading.ts';
import { modes } from './modes.ts';
import { HEADING, type Annotation, type Pad, type PaperEntry, type PaperTable } from './parts/pad.ts';
import { products } from './multiply/index.ts';
import { rounding } from './rounding.ts';
import { storage } from './storage.ts';
import { sums } from './sums.ts';

const PAPER: PaperTable = {
  ...sums,
  ...products,
  ...division,
  ...storage,
  ...decimals,
  ...rounding,
  ...modes,
  ...functions,
  ...expressions,
};

function entryOf({ frame }: Moment): PaperEntry<Step> {
  return (PAPER[frame.routine] ?? {}) as PaperEntry<Step>;
}

/** What a step adds to the picture before it, if it has no picture of its own. */
export function annotationOf(moment: Moment): Annotation | undefined {
  if (moment.index === 0) return undefined;
  return moment.step.kind === 'failure' ? {} : entryOf(moment).after?.(moment.step);
}

export function paintPaper(moment: Moment, surface: Surface): Picture {
  const pad: Pad = { ...surface, base: moment.options.base ?? DEFAULT_BASE, finished: false, amendments: {} };
  const { mode, precision } = ruleOf(moment.options);
  pad.mode = mode;
  if (mode === 'fixed') pad.places = precision;
  let drawn = moment;
  // An answer stays in the heading for as long as its working stays on the paper.
  let stated: Moment | undefined = isLast(moment) ? moment : undefined;
  let latest: Figure | undefined;
  for (let after = annotationOf(drawn); after; after = annotationOf(drawn)) {
    pad.amendments = { ...after.amendments, ...pad.amendments };
    // Trimming changes an answer’s digits in place, so only its latest form can be read.
    latest ??= (drawn.step as { result?: Figure }).result;
    if (after.answer) stated ??= drawn;
    pad.finished ||= drawn.step.kind !== 'failure';
    drawn = drawn.at(drawn.index - 1)!;
  }
  const paint = drawn.step.kind === 'failure' ? undefined : entryOf(drawn).paint;
  const marks = paint?.(drawn, pad) ?? remark(surface, surface.speaker.text('view.no-paper'));
  const heading = headingOf(
    stated ?? moment,
    drawn,
    pad,
    stated && { ...annotationOf(stated), answer: latest },
  );
  const summary = [textOf(heading), ...readOut(marks)].filter(Boolean).join('; ');
  const size = fittedSize(heading, pad.width - 28, Math.max(17, pad.width / 30));
  const headingMark: Mark = {
    type: 'text',
    id: 'heading',
    x: 14,
    y: HEADING / 2 - 3,
    text: heading,
    size: Math.min(size, 24),
    anchor: 'start',
  };
  return { marks: heading.length ? [...marks, headingMark] : marks, summary };
}

/** The writing on the paper, a line at a time, without the labels. */
function readOut(marks: Mark[]): string[] {
  const lines = new Map<number, { x: number; text: string }[]>();
  for (const mark of marks) {
    if (mark.type !== 'text' || mark.id.startsWith('place:')) continue;
    const y = Math.round(mark.y);
    lines.set(y, [
      ...(lines.get(y) ?? []),
      { x: mark.x, text: typeof mark.text === 'string' ? mark.text : textOf(mark.text) },
    ]);
  }
  const inOrder = [...lines].sort(([a], [b]) => a - b);
  return inOrder.map(([, line]) =>
    line
      .sort((a, b) => a.x - b.x)
      .map(({ text }) => text)
      .join(' '),
  );
}
