import { describe, expect, test } from 'vitest';
import { narrate } from '../../src/lib/language/narration/index.ts';
import { textOf } from '../../src/lib/language/speaker.ts';
import { speakerOf } from '../../src/lib/language/speakers.ts';
import { readLink } from '../../src/lib/player/link.ts';
import { record } from '../../src/lib/trace/record.ts';
import { paintLead } from '../../src/lib/views/lead.ts';
import { AWKWARD, EVERY_ROUTINE } from '../gallery.ts';
import { undrawn } from './support/colours.ts';
import { Wide } from './support/function-oracle.ts';

const speaker = speakerOf('en');
const STAGE = { width: 600, height: 440 };
const PHONE = { width: 334, height: 330 };
const HALL = { width: 1850, height: 740 };
const FUNCTIONS = /^(root|power|factorial|falling|settle|shortcut|operate)|-series$/;

function* momentsOf(query: string) {
  const { q, options } = readLink(query).link;
  const timeline = record(q!, options, { mostSteps: 400 });
  for (let index = 0; index < timeline.length; index++) yield timeline.seek(index);
}

function find(query: string, kind: string, skip = 0) {
  for (const moment of momentsOf(query)) if (moment.step.kind === kind && skip-- === 0) return moment;
  throw new Error(`${query} has no such step`);
}

const said = (moment) => textOf(narrate(moment, speaker));
const paint = (moment, room = STAGE) => paintLead(moment, { ...room, speaker, notation: 'bracket' });
const mark = (moment, id, room = STAGE) => paint(moment, room).marks.find((each) => each.id === id);
const written = (moment, id, room = STAGE) => textOf(mark(moment, id, room).text);

describe('the growing square', () => {
  test.each([STAGE, PHONE, HALL])('shows the L of √1849 as 40, 40 and 3 in %j', (room) => {
    const moment = find('q=sqrt(1849)', 'try', 1);
    const ids = ['side:top', 'width:top', 'straight:under:length', 'straight:corner:length', 'long', 'sum'];
    expect(ids.map((id) => written(moment, `square:${id}`, room))).toEqual([
      '40',
      '3',
      '40',
      '3',
      'length: 80 + 3 = 83',
      'area: 83 × 3 = 249',
    ]);
  });

  test.each([
    ['q=sqrt(5)', -1],
    ['q=sqrt(1849)', 0],
    ['q=sqrt(3)', 1],
  ])('the first L of %s stops short of the frame, fills it or overflows: %i', (query, order) => {
    for (const moment of [find(query, 'estimate', 1), find(query, 'try', 1)]) {
      const [arm, frame] = ['strip:right', 'spare']
        .map((id) => mark(moment, `square:${id}`))
        .map(({ x, width }) => Math.round(x + width / 2));
      expect(Math.sign(arm - frame)).toBe(order);
    }
  });

  test('is left off a worksheet', () => {
    const { marks } = paint(find('q=sqrt(1849)', 'done'), { ...STAGE, square: 24 });
    expect(marks.filter(({ id }) => id.startsWith('square:'))).toEqual([]);
  });
});

test.each([
  ['q=sqrt(99)&mode=integer', 'between 9 and 10.'],
  ['q=sqrt(3.999)&precision=1', 'between 1.99 and 2.00.'],
  ['q=root(26;3)&mode=integer', 'between 2 and 3.'],
])('a cut root is placed between its neighbours: %s', (query, words) => {
  expect(said(find(query, 'done'))).toContain(words);
});

test('a term says what was added, and how it came from the one before', () => {
  const e = find('q=e&precision=6', 'term', 3);
  expect(said(e)).toContain('by 4, then add 1 to the top: 65/24 ≈ 2.7083.');
  expect([0, 1].map((at) => written(e, `foot:${at}`))).toEqual([
    'top: 16 × 4 + 1 = 65',
    'bottom: 6 × 4 = 24',
  ]);
  const pi = find('q=pi&precision=2', 'term');
  expect(said(pi)).toContain('Divide 16/5 by 25, and then by 3. Subtract that, 0.042666, to get 3.157334.');
  expect(written(pi, 'foot:1')).toBe('3.2 − 0.042666 = 3.157334');
});

test('a ledger has large digits in a hall', () => {
  const moment = find('q=5!', 'product', 3);
  expect(mark(moment, `row:${moment.index}`, HALL).size).toBeGreaterThanOrEqual(60);
});

test.each([
  ['2', '0.5', 'precision=3'],
  ['2', '0.3', 'precision=9'],
  ['0.07', '1.7', 'precision=4'],
  ['123456', '0.37', 'precision=2&base=1000'],
  ['1.0003', '-2.5', 'mode=float&precision=6'],
  ['2.718281828', '0.3', 'precision=2'],
  ['20', '3.21', 'precision=0'],
])('a value that is “about” x has only right digits: %s^%s, %s', (a, b, options) => {
  const truths = { logarithm: Wide.ln(a), exponent: Wide.ln(a).times(b) };
  for (const [kind, truth] of Object.entries(truths)) {
    const moment = find(`q=${a}^${b}&${options}`, kind);
    const [, shown] = /about (−?\d+(?:\.\d+)?)/.exec(said(moment))!;
    const value = new Wide(shown.replace('−', '-'));
    const places = shown.split('.')[1]?.length ?? 0;
    // Only a value that is all but one digit long is rounded.
    const right = value.sd() === 1 ? truth.toSD(1) : truth.toDP(places, Wide.ROUND_DOWN);
    expect(value.toString()).toBe(right.toString());
    expect(paint(moment).summary).toContain(`≈ ${shown};`);
  }
});

const MORE = [
  'q=3^5',
  'q=4!',
  'q=(2/3)^-2&mode=rational',
  'q=sqrt(0.0004)',
  'q=sqrt(10201)',
  'q=sqrt(3)&precision=12',
  'q=sqrt(2)&base=1000&precision=6',
  'q=sqrt(200)&base=2&mode=integer',
  'q=sqrt(2e60)&mode=float&precision=3',
  'q=root(-2;3)&precision=3',
  'q=sqrt(99)&mode=integer&root=newton',
  'q=e&precision=1&detail=digits',
  'q=exp(3)&precision=1&detail=digits',
  'q=pi&precision=1&detail=digits',
];

test.each(
  [...EVERY_ROUTINE, ...AWKWARD, ...MORE].filter((query) =>
    /q=e\b|pi|exp|ln|sqrt|root|falling|[!^]/.test(query),
  ),
)('%s says nothing twice running, and draws what it colours', (query) => {
  const faults = [];
  let before = { text: '', isOurs: false };
  for (const moment of momentsOf(query)) {
    const now = { text: said(moment), isOurs: FUNCTIONS.test(moment.frame.routine) };
    if ((now.isOurs || before.isOurs) && now.text.startsWith(before.text || '\n')) faults.push(now.text);
    before = now;
    if (!now.isOurs) continue;
    for (const room of [STAGE, PHONE, HALL])
      for (const number of undrawn(narrate(moment, speaker), paint(moment, room)))
        faults.push(`step ${moment.index} (${moment.step.kind}) at ${room.width} px lacks ${number}`);
  }
  expect(faults).toEqual([]);
});
