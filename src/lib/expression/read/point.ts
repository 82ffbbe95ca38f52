import type { Choice } from '../../common/options.ts';
import { joinGroups, joinThousands } from './groups.ts';
import type { Source } from './source.ts';

export type ReadingLanguage = Choice<'lang'>;

/** The digits before and after the point. Either may be empty. */
export interface Sides {
  whole: string;
  fraction: string;
}

const GOES_BOTH_WAYS = /^[1-9]\d{0,2}[.,]\d{3}$/;
/** No terminal or page wraps a number into lines shorter than this. */
const SHORTEST_WRAPPED_LINE = 40;

/** Decides which dot or comma of a number is its point, and which marks only group digits. */
export function splitAtPoint(source: Source, start: number, end: number, lang: ReadingLanguage): Sides {
  const written = source.text.slice(start, end);
  if (GOES_BOTH_WAYS.test(written)) return splitByLanguage(source, start, end, lang);
  if (isWrapped(written)) return unwrap(source, start, end);

  const last = Math.max(written.lastIndexOf('.'), written.lastIndexOf(','));
  const hasPoint = last >= 0 && written.indexOf(written[last]) === last;
  const point = hasPoint ? start + last : end;
  const thousandsMark = hasPoint ? (written[last] === '.' ? ',' : '.') : written[last];
  const before = source.text.slice(start, point);
  const whole =
    last >= 0 && before.includes(thousandsMark)
      ? joinThousands(before, thousandsMark)
      : joinGroups(source, start, point, 'whole');
  if (whole === undefined || /[.,]/.test(whole)) {
    throw source.fault('syntax', 'read.severalPoints', source.place(start, end));
  }
  return { whole, fraction: hasPoint ? joinGroups(source, point + 1, end, 'fraction') : '' };
}

function splitByLanguage(source: Source, start: number, end: number, lang: ReadingLanguage): Sides {
  const [whole, fraction] = source.text.slice(start, end).split(/[.,]/);
  const isComma = source.at(start + whole.length) === ',';
  const place = source.place(start, end);
  if (isComma && (lang === 'en' || lang === 'zh')) {
    source.note('read.takenAsThousands', place, { whole: whole + fraction, decimal: `${whole}.${fraction}` });
    return { whole: whole + fraction, fraction: '' };
  }
  // Nobody marks thousands in 1.234e+3, which is how floats are printed.
  const isScientific = source.match(/e[+-]?\d/y, end) !== '';
  if (isComma || (lang === 'ro' && !isScientific)) {
    source.note('read.takenAsPoint', place, { whole: whole + fraction });
  }
  return { whole, fraction };
}

/** Whether this is a long number with no groups, pasted from somewhere that broke it into lines. */
function isWrapped(written: string): boolean {
  if (!written.includes('\n') || /[ _',]/.test(written)) return false;
  if (written.indexOf('.') !== written.lastIndexOf('.')) return false;
  const fullLines = written.split('\n').slice(0, -1);
  return fullLines.every((line) => line.length >= SHORTEST_WRAPPED_LINE);
}

function unwrap(source: Source, start: number, end: number): Sides {
  source.note('read.linesJoined', source.place(start, end));
  const [whole, fraction = ''] = source.text.slice(start, end).replaceAll('\n', '').split('.');
  return { whole, fraction };
}
