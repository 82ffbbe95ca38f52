import { floatFormOf } from '../../language/float-form.ts';
import type { Speaker } from '../../language/speaker.ts';
import type { Chart, Line } from '../parts/chart.ts';
import { log10Of } from './digits.ts';
import type { Errors, Kind, Row, Study } from './study.ts';

const ORDER: Kind[] = ['double', 'float', 'fixed'];

export function kindLabel(speaker: Speaker, kind: Kind): string {
  return speaker.text(kind === 'double' ? 'lab.rounding.double' : `option.mode.${kind}`);
}

export function inOrder(rows: Row[]): Row[] {
  const rank = ({ kind, precision = 0 }: Row): number => 1000 * ORDER.indexOf(kind) + precision;
  return [...rows].sort((a, b) => rank(a) - rank(b));
}

export function answerOf({ precision, studies }: Errors, speaker: Speaker): string[] {
  const say = ({ rows }: Study, kind: 'float' | 'double', second = false): string[] => {
    const row = rows.find((each) => each.kind === kind && (each.precision ?? precision) === precision);
    if (!row) return [];
    const { verdict } = row;
    const outcome = !verdict ? 'fails' : verdict.error === '0' ? 'exact' : 'right';
    const subject = second ? 'versus' : kind;
    return [speaker.text(`lab.rounding.${subject}.${outcome}`, { precision, right: verdict?.right ?? 0 })];
  };
  const [first, second] = studies;
  return [...say(first, 'float'), ...(second ? say(second, 'float', true) : say(first, 'double'))];
}

/** The double has one precision only, so it is a level line to compare the others with. */
export function chartOf({ reference, rows }: Study, speaker: Speaker): Chart {
  const sorted = inOrder(rows);
  const ends = sorted.flatMap(({ precision }) => precision ?? []);
  const line = (kind: Kind): Line => ({
    label: kindLabel(speaker, kind),
    level: kind === 'double',
    points: sorted
      .filter((row) => row.kind === kind && row.verdict?.error !== undefined)
      .flatMap(({ precision, verdict }) =>
        (precision ? [precision] : [0, Math.max(1, ...ends)]).map((x): [number, number] => [
          x,
          log10Of(floatFormOf(verdict!.error!)),
        ]),
      ),
  });
  return {
    title: errorLabel(speaker, reference.value),
    x: { label: speaker.text('lab.rounding.axis') },
    logY: true,
    lines: [line('float'), line('fixed'), line('double')],
  };
}

export function errorLabel(speaker: Speaker, reference: string): string {
  return speaker.text(floatFormOf(reference).digits ? 'lab.rounding.relative' : 'lab.rounding.absolute');
}
