import type { Figure } from '../../../digits/figure.ts';
import { doubled } from '../../../language/narration/root.ts';
import type { Voice } from '../../../language/narration/voice.ts';
import { figureText } from '../../../language/numerals.ts';
import { withLastCell } from '../../../language/settled.ts';
import type { Part, Role, Sentence } from '../../../language/speaker.ts';
import type { RootDigitsStep } from '../../../numbers/root/digits.ts';
import { isZero } from '../../../routines/cells.ts';
import { isIn } from '../../../trace/lookup.ts';
import type { MomentOf } from '../../../trace/moment.ts';
import type { Mark } from '../../marks.ts';
import { clamp, textWidth } from '../../shapes.ts';
import type { Room } from '../parts/diagram.ts';
import {
  ell,
  grown,
  label,
  lengths,
  note,
  piece,
  planOf,
  SIDE,
  straightened,
  within,
  type Plan,
} from './pieces.ts';

/**
 * A square root as a square that grows. A dashed frame holds the area brought down so far, and each digit lays an L
 * between the square and the frame. A true L is ten times thinner with each digit, so it is drawn wide, and says so.
 */

type Trial = Extract<RootDigitsStep, { kind: 'estimate' | 'try' }>;
type Write = (x: Figure, role?: Role) => Part;

function isSame(a: Figure, b: Figure): boolean {
  const { length } = a.digits;
  let place = 0;
  while (place < length && a.digits.digitAt(place) === b.digits.digitAt(place)) place++;
  return place === length && length === b.digits.length;
}

/** The first digit is a whole square, with nothing yet to lay an L around. */
function firstDigit(plan: Plan, step: Trial, v: Voice, write: Write): Mark[] {
  if (step.d === 0) return [];
  const { digits } = step.rest;
  const area = digits.digitAt(1) * v.base + digits.digitAt(0);
  const share = clamp(step.d / Math.sqrt(area), 0.5, SIDE.over);
  const side = write(withLastCell(step.result.digits, step.d), 'result');
  return grown(plan, share, side, step.kind === 'try' ? write(step.taken) : undefined);
}

/** `tried` is the step that tests a guess, so that a guess is never drawn to fit when it does not. */
function laterDigit(plan: Plan, step: Trial, tried: RootDigitsStep, v: Voice, write: Write): Mark[] {
  const shifted = withLastCell(step.result.digits, 0);
  // The digit is 0 when even the thinnest L overflows, so that is the one to draw.
  const d = Math.max(step.d, 1);
  const digit = write(withLastCell({ length: 1, digitAt: () => 0 }, d), 'result');
  const isOver = step.kind === 'try' ? step.over : step.d === 0;
  const isGuess = step.kind === 'estimate' && !isOver;
  const edge =
    isOver || (tried.kind === 'try' && tried.over)
      ? SIDE.over
      : tried.kind === 'try' && isSame(tried.taken, tried.rest)
        ? SIDE.full
        : SIDE.short;
  const [rest, slope] = [write(step.rest, 'carry'), write(step.slope, 'second')];
  const length = write(withLastCell(doubled(step.slope), d), 'second');
  const [times, over] = [v.speaker.text('sign.multiply'), v.speaker.text('sign.divide')];
  const taken = step.kind === 'try' ? write(step.taken) : { text: length.text };
  const [long, area]: Sentence[] = isGuess
    ? [
        [{ text: `2 ${times} ` }, write(shifted, 'result'), { text: ' = ' }, slope],
        [rest, { text: ` ${over} ` }, slope, { text: ' → ' }, digit, { text: '?' }],
      ]
    : [
        [slope, { text: ' + ' }, digit, { text: ' = ' }, length],
        [length, { text: ` ${times} ` }, digit, { text: ' = ' }, taken],
      ];
  const verdict = isGuess || edge === SIDE.full ? [] : [{ text: isOver ? ' > ' : ' < ' }, rest];
  // Words and the comparison give way to long numbers.
  const fitting = (...texts: Sentence[]): Sentence | undefined =>
    texts.find((text) => textWidth(text, 0.75 * plan.em) <= plan.notes.width);
  const named = (name: 'length' | 'strip', sum: Sentence): Sentence => v.say(`view.square.${name}`, { sum });
  const product = [write(shifted, 'second'), { text: ` ${times} ` }, digit];
  const arm = SIDE.inner * plan.side;
  const inCorner = (Math.min(edge, 1) - SIDE.inner) * plan.side;
  const corner = { x: plan.corner.x + arm + inCorner / 2, y: plan.corner.y + arm + inCorner / 2 };
  const inArm = { x: plan.corner.x + arm / 2, y: corner.y };
  return [
    ...ell(plan, 'strip', SIDE.inner, edge, 'lit second', isGuess ? 'future' : 'lit result'),
    ...(isOver ? ell(plan, 'overflow', 1, edge, 'lit error') : []),
    ...grown(plan, SIDE.inner, write(shifted, 'result')),
    ...lengths(plan, 'width', SIDE.inner, edge, digit),
    ...(textWidth(product, 10) <= arm ? [label('arm', inArm, product, arm, 0.9 * plan.em)] : []),
    ...(!isGuess && textWidth([digit], 16) <= inCorner
      ? [label('corner', corner, [digit, { text: '²' }], inCorner, 0.9 * plan.em)]
      : []),
    note(plan, 'long', 2.5, fitting(named('length', long)) ?? long),
    ...straightened(plan, write(shifted, 'second'), digit, !isGuess),
    note(
      plan,
      'sum',
      5.9,
      (!isGuess && fitting(named('strip', [...area, ...verdict]), [...area, ...verdict])) || area,
    ),
  ];
}

/** `length` is how many cells the root will have, so that the square keeps its place. */
export function growingSquare(
  moment: MomentOf<'root-digits'>,
  a: Figure,
  length: number,
  v: Voice,
  room: Room,
): Mark[] {
  const { step } = moment;
  const next = moment.at(moment.index + 1);
  const tried = step.kind === 'estimate' && next && isIn(next, 'root-digits') ? next.step : step;
  const most = room.width > 500 ? 11 : room.width > 250 ? 8 : 5;
  const write: Write = (x, role) => ({ text: v.speaker.numeral(figureText(x, v.base, most)), role });
  const plan = planOf(room, Math.min(length * String(v.base - 1).length, 3));
  const d = `M${plan.side} 0V${plan.side}H0`;
  const frame: Mark = { type: 'path', id: 'square:frame', ...plan.corner, d, look: 'trail carry' };
  const spare = piece(plan, 'spare', [0, 1], [0, 1], 'tinted carry');
  const caption = (key: 'area' | 'left', area: Part): Mark =>
    note(plan, 'room', 0.9, v.say(`view.square.${key}`, { area }), 0.9 * plan.em, 'label');
  const widened = note(
    plan,
    'scale',
    7.4,
    v.say('view.square.widened'),
    Math.max(0.6 * plan.em, 10),
    'label muted',
  );
  if (step.kind === 'group') return grown(plan, 1, { text: '?', role: 'result' }, write(a, 'first'));
  if (step.kind === 'done') {
    const side =
      v.number(step.result).text.length > 11 ? write(step.result, 'result') : v.number(step.result, 'result');
    if (!step.result.rounded) return grown(plan, 1, side, write(a, 'first'));
    return [spare, ...grown(plan, SIDE.short, side), frame, caption('area', write(a, 'first')), widened];
  }
  const rest = write(step.rest, 'carry');
  if (isZero(step.result.digits)) {
    const square = step.kind === 'estimate' || step.kind === 'try' ? firstDigit(plan, step, v, write) : [];
    return [spare, ...square, frame, caption('area', rest)];
  }
  if (step.kind === 'estimate' || step.kind === 'try')
    return [spare, ...laterDigit(plan, step, tried, v, write), frame, caption('left', rest), widened];
  const side = write(step.kind === 'subtract' ? step.result : withLastCell(step.result.digits, 0), 'result');
  if (isZero(step.rest.digits)) return [...grown(plan, 1, side), frame, caption('left', rest)];
  const share = step.kind === 'subtract' ? SIDE.short : SIDE.inner;
  const inStrip = label('rest', within(plan, 0.5, (1 + share) / 2), [rest], plan.side, plan.em, 'bold');
  return [
    spare,
    ...grown(plan, share, side),
    frame,
    ...(share === SIDE.inner ? [inStrip] : []),
    caption('left', rest),
    widened,
  ];
}
