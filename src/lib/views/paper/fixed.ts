import { ELLIPSIS, figureText, inTens } from '../../language/numerals.ts';
import type { UnpadStep } from '../../numbers/fixed/unpad.ts';
import { line } from '../shapes.ts';
import { roomFor, ruled } from './parts/lines.ts';
import type { Painter, PaperTable } from './parts/pad.ts';
import { Sheet } from './parts/sheet.ts';

const ROW = { label: 0, number: 1, count: 2 } as const;

/** The number with its places counted, and a dotted line after the last place kept. Places are decimal in any base. */
const normaliseFixed: Painter<'normalise-fixed'> = ({ step: { kind, result, places, p, sticky } }, pad) => {
  const written = kind === 'pad' ? p : places;
  const x = inTens(result, pad.base, written);
  // Place n after the point is in column −n.
  const top = Math.max(x.digits.length - written - 1, 0);
  const right = -Math.max(places + Number(sticky), p);
  const sheet = new Sheet(
    { ...pad, base: 10 },
    { left: top + Number(x.negative), right, rows: 4 },
    { col: -Math.min(p, places) },
  );
  const look = (col: number): string => {
    if (kind === 'too-long' && col < -p) return 'carry';
    if (kind === 'pad' && col < -places && !pad.finished) return 'result bold';
    return kind === 'pad' || kind === 'leave' ? 'result' : 'first';
  };
  sheet.number('x', x.digits, { ...x, row: ROW.number, right: -written, look });
  if (sticky) sheet.write('sticky', right, ROW.number, ELLIPSIS, { look: look(right), shrink: 0.8 });
  if (kind === 'pad' || kind === 'too-long')
    sheet.band('band', { col: -Math.min(p, places) - 1, row: ROW.number }, { col: right, row: ROW.number });
  for (const col of sheet.columns(-Math.max(places, p), -1))
    sheet.write(`place:${col}`, col, ROW.count - 0.12, String(-col), {
      look: col === -p ? 'label bold' : 'label muted',
      shrink: Math.max(0.42, 11 / sheet.fontSize),
    });
  const edge = -p - 0.5;
  if (sheet.sees(edge)) {
    const from = sheet.at(edge, ROW.label - 0.3);
    const leftward = from.x > pad.width / 2;
    sheet.marks.push(line('cut', from, sheet.at(edge, ROW.count + 0.4), 'trail carry'), {
      type: 'text',
      id: 'place:kept',
      x: from.x + (leftward ? -8 : 8),
      y: sheet.at(edge, ROW.label).y,
      text: pad.speaker.text('view.fixed.places', { p }),
      size: 14,
      anchor: leftward ? 'end' : 'start',
      look: 'label carry',
    });
  }
  return sheet.finish();
};

const unpad: Painter<'unpad'> = ({ step, frame }, pad) => {
  const text = (x: UnpadStep['a']): string => pad.speaker.numeral(figureText(x, pad.base, roomFor(pad, 2)));
  const given = frame.parent?.setting.title?.operands ?? [];
  return ruled(
    pad,
    [step.a, step.b].map((x, at) => ({
      id: `unpad:${at}`,
      text: [
        { text: given[at] ? `${text(given[at])} = ` : '' },
        { text: text(x), role: at ? 'second' : 'first' },
      ],
    })),
  );
};

export const fixed = {
  'normalise-fixed': { paint: normaliseFixed },
  unpad: { paint: unpad },
} satisfies PaperTable;
