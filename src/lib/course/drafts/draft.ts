import type { Format } from '../../site/store.ts';

/** A program's text, and when it was written, in milliseconds since 1970. */
export interface Dated {
  source: string;
  at: number;
}

/** A learner's work on one task of the workshop, in one language. */
export interface Draft {
  /** Until there is one, the editor shows the starter. */
  current?: Dated;
  /** The last source that passed its check. */
  passed?: Dated;
  /** What a reset, a file, an import or another tab has replaced, latest first. */
  earlier: Dated[];
  /** Whether it has ever been checked. */
  tried?: boolean;
  /** The learner's own input. */
  input?: string;
}

const EARLIER_KEPT = 20;
const LAST_DATE = 8e15;

export const DRAFT: Format<Draft> = {
  version: 1,
  read(data) {
    const { current, passed, earlier, tried, input } = data as Draft;
    const isSound =
      [current, passed].every((each) => each === undefined || isDated(each)) &&
      Array.isArray(earlier) &&
      earlier.every(isDated) &&
      ['undefined', 'boolean'].includes(typeof tried) &&
      ['undefined', 'string'].includes(typeof input);
    return isSound ? { current, passed, earlier, tried, input } : undefined;
  },
};

/** Drafts as an exported file holds them, each under `task.language`. */
export const DRAFTS: Format<Record<string, Draft>> = {
  version: DRAFT.version,
  read(data, version) {
    if (typeof data !== 'object' || Array.isArray(data)) return undefined;
    const drafts = Object.entries(data!).map(([name, draft]) => [name, DRAFT.read(draft, version)] as const);
    const isSound = drafts.every(([name, draft]) => draft && /^[\w-]+\.\w+$/.test(name));
    return isSound ? (Object.fromEntries(drafts) as Record<string, Draft>) : undefined;
  },
};

function isDated(value: Dated | null): boolean {
  return typeof value?.source === 'string' && Number.isInteger(value.at) && Math.abs(value.at) < LAST_DATE;
}

/** Puts a text first among the earlier ones. In a full list it takes the place of the oldest. */
export function setAside(draft: Draft, text = draft.current): Draft {
  if (!text?.source.trim()) return draft;
  const others = draft.earlier.filter(({ source }) => source !== text.source);
  return { ...draft, earlier: [text, ...others].slice(0, Math.max(EARLIER_KEPT, draft.earlier.length)) };
}

/** The newer text stands, or `ours` in a tie, and every other text of either is kept as an earlier one. */
export function merge(ours: Draft, theirs: Draft): Draft {
  const newer = (one?: Dated, other?: Dated): Dated | undefined =>
    one && (!other || one.at >= other.at) ? one : other;
  const [current, passed] = [newer(ours.current, theirs.current), newer(ours.passed, theirs.passed)];
  const replaced = [ours.current, theirs.current, ours.passed, theirs.passed].filter(
    (text): text is Dated => !!text && text.source !== current?.source && text.source !== passed?.source,
  );
  const earlier = [...replaced, ...ours.earlier, ...theirs.earlier].filter(
    ({ source }, index, all) => all.findIndex((other) => other.source === source) === index,
  );
  return { current, passed, earlier, tried: ours.tried || theirs.tried, input: ours.input ?? theirs.input };
}
