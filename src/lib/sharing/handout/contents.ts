import type { MessageKey } from '../../common/message.ts';
import { narrate } from '../../language/narration/index.ts';
import type { Sentence } from '../../language/speaker.ts';
import { nextUnfolded } from '../../player/folds/moves.ts';
import type { Display } from '../../player/link.ts';
import { isIn, stepBefore } from '../../trace/lookup.ts';
import type { Moment } from '../../trace/moment.ts';
import type { Timeline } from '../../trace/timeline.ts';
import { hasTable } from '../../views/iterations/rows.ts';
import type { Mark, TextMark } from '../../views/marks.ts';
import { annotationOf } from '../../views/paper/index.ts';
import { textsOf, wholePaper, writingOf, type Style } from '../working/drawing.ts';
import { fitted, type Fitted } from './pieces.ts';

/** A finished picture, with the sentences that led to it. */
export interface Passage {
  heading?: Sentence;
  working?: Fitted;
  /** The number of its first sentence. */
  start: number;
  sentences: Sentence[];
}

export interface Contents {
  passages: Passage[];
  /** What is left out, and why. */
  notes: MessageKey[];
  answer?: string;
}

export interface Request extends Style {
  display: Display;
  /** The step on screen, where the timeline is left. */
  index: number;
  /** While Predict is on, the last step that the learner has seen. */
  seen?: number;
}

/** Each is about a dozen pages. */
const MOST = { sentences: 500, pieces: 80, digits: 50_000 };
/** The browser waits for the handout, so more steps than this are not looked through. */
const MOST_STEPS = 20_000;

export function handoutOf(timeline: Timeline, request: Request): Contents {
  const { seen = Infinity } = request;
  const last = Math.min(seen, timeline.length - 1);
  const isWithheld = seen < timeline.length - Number(Boolean(timeline.ending));
  const value = isWithheld ? undefined : timeline.ending?.outcome?.value;
  const answer = value && value.length <= MOST.digits ? value : undefined;
  const notes: MessageKey[] = isWithheld ? ['share.handout.predict'] : [];
  if (value && !answer) notes.push('share.handout.long-answer');
  const isRecorded = isWithheld || timeline.ending?.truncated === false;
  try {
    const stops = isRecorded && last <= MOST_STEPS ? stopsOf(timeline, request.display, last) : [];
    const isTold = stops.length <= MOST.sentences;
    const passages = passagesOf(timeline, stops, request, isTold);
    if (!passages?.length) return { passages: [], notes: [...notes, 'share.handout.too-long'], answer };
    return { passages, notes: isTold ? notes : [...notes, 'share.handout.no-sentences'], answer };
  } finally {
    timeline.seek(request.index);
  }
}

/** A step that Next stops on, and the call whose picture is on the paper then. */
interface Stop {
  index: number;
  call: number;
}

function stopsOf(timeline: Timeline, display: Display, last: number): Stop[] {
  const stops: Stop[] = [];
  for (let index = 0; index <= last;) {
    const moment = timeline.peek(index)!;
    stops.push({ index, call: callOnPaper(moment) });
    index = nextUnfolded(moment, display);
  }
  return stops;
}

function callOnPaper(moment: Moment): number {
  if (annotationOf(moment)) return callOnPaper(stepBefore(moment));
  const { id, routine, parent, first, last } = moment.frame;
  if (!parent) return id;
  // A folded operation is a line of its caller's table, and the end of a recursion is one of its caller's page.
  const isLine =
    routine === 'operate' ? hasTable(parent.routine) : routine === parent.routine && first === last;
  return isLine ? parent.id : id;
}

/** Nothing, if the working is too long for paper. */
function passagesOf(timeline: Timeline, stops: Stop[], style: Style, isTold: boolean): Passage[] | undefined {
  const { speaker, notation } = style;
  const passages: Passage[] = [];
  const later = new Map<number, Mark[]>();
  const sentences: Sentence[] = [];
  let printed: Mark[] = [];
  let pieces = 0;
  // From the end, since a picture is finished when its call draws no more, or next starts afresh.
  for (const [at, { index, call }] of [...stops.entries()].reverse()) {
    if (!isTold && later.has(call)) continue;
    const moment = timeline.seek(index);
    const marks = wholePaper(moment, { speaker, notation });
    if (!marks) return undefined;
    const writing = writingOf(marks).filter(({ id }) => !id.startsWith('remark:'));
    const isFinished = isWiped(writing, later.get(call)) && !isRepeated(writing, printed);
    if (isFinished) {
      printed = writing;
      const heading = textsOf(marks).find(({ id }) => id === 'heading')?.text;
      const working = fitted(writing);
      if ((pieces += working.pieces.length) > MOST.pieces) return undefined;
      passages.unshift({
        heading: typeof heading === 'string' ? [{ text: heading }] : heading,
        working,
        start: 0,
        sentences: [],
      });
    }
    later.set(call, writing);
    if (!isTold) continue;
    sentences.unshift(narrate(moment, speaker));
    // The value of an operation belongs with its working, which comes before.
    if (isIn(moment, 'postfix') && moment.step.kind === 'answer' && !isFinished) continue;
    if (passages.length === 0) passages.push({ start: 0, sentences: [] });
    passages[0].sentences.unshift(...sentences.splice(0));
    passages[0].start = at + 1;
  }
  return passages;
}

/** Whether most of a picture's writing is gone from the next. */
function isWiped(picture: Mark[], next: Mark[] = []): boolean {
  return shareIn(picture, next, ({ id }) => id) < 0.5;
}

/** Whether another call goes on with the same picture, as the sum of a product's rows does. */
function isRepeated(picture: Mark[], next: Mark[]): boolean {
  return shareIn(picture, next, ({ x, y, text }) => JSON.stringify([x, y, text])) >= 0.8;
}

function shareIn(picture: Mark[], other: Mark[], keyOf: (mark: TextMark) => string): number {
  const [texts, keys] = [textsOf(picture), new Set(textsOf(other).map(keyOf))];
  return texts.length > 0 ? texts.filter((mark) => keys.has(keyOf(mark))).length / texts.length : 1;
}
