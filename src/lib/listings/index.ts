import files from 'virtual:listings';
import type { MistakeId } from '../mistakes/step.ts';
import type { RoutineName } from '../routines/routine.ts';
import { PLAIN_MARKER, TONE_MARKERS, type Marks, type Tone } from './packed.ts';

/** A routine, or one of those that are wrong on purpose. */
export type ListedRoutine = RoutineName | MistakeId;

export type Span = { text: string; tone?: Tone };

export interface Listing {
  lines: Span[][];
  /** For the Copy button. In C++ it also holds all that the routine needs to compile. */
  text: string;
  marks: Marks;
  /** The routine's head comment, as plain paragraphs with a blank line between them. */
  essay?: string;
}

const TONES = new Map(Object.entries(TONE_MARKERS).map(([tone, marker]) => [marker as string, tone as Tone]));
const MARKERS = PLAIN_MARKER + [...TONES.keys()].join('');
const MARKER = new RegExp(`[${MARKERS}]`, 'g');
const RUN = new RegExp(`([${MARKERS}]?)([^${MARKERS}]+)`, 'g');

const unpacked = new Map<string, Listing>();

/** A layout's own C++ listing is chosen where there is one. The same listing is always the same object. */
export function listingFor(
  routine: ListedRoutine,
  language: 'cpp' | 'ts',
  layout: string,
): Listing | undefined {
  const name = [`${routine}.${layout}.${language}`, `${routine}.${language}`].find((name) => name in files);
  if (name === undefined) return undefined;
  if (!unpacked.has(name)) unpacked.set(name, unpack(name, routine));
  return unpacked.get(name);
}

function unpack(name: string, routine: string): Listing {
  const { code, marks = {} } = files[name];
  const parts = [...new Set(withNeeds(name))].map((part) => files[part].code.replace(MARKER, ''));
  return {
    lines: code.split('\n').map(spansOf),
    text: `${parts.join('\n\n')}\n`,
    marks,
    essay: files[`${routine}.ts`].essay,
  };
}

function withNeeds(name: string): string[] {
  return [...(files[name].needs ?? []).flatMap(withNeeds), name];
}

function spansOf(line: string): Span[] {
  return [...line.matchAll(RUN)].map(([, marker, text]) =>
    TONES.has(marker) ? { text, tone: TONES.get(marker) } : { text },
  );
}
