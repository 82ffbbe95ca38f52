import { describe, expect, it } from 'vitest';
import { CHOICES } from '../../src/lib/common/options.ts';
import { evaluate } from '../../src/lib/index.ts';
import { textOf } from '../../src/lib/language/speaker.ts';
import { speakerOf } from '../../src/lib/language/speakers.ts';
import { readLink } from '../../src/lib/player/link.ts';
import { record } from '../../src/lib/trace/record.ts';
import { stripAt, STRIPS, VIEWS } from '../../src/lib/views/index.ts';
import { leadOf, paintLead } from '../../src/lib/views/lead.ts';

const PHONE = { width: 334, height: 330, speaker: speakerOf('en'), notation: 'bracket' };
const HALL = { ...PHONE, width: 1850, height: 740 };

/** The last step of this routine and kind. */
function momentOf(query, routine, kind) {
  const { q, options } = readLink(query).link;
  const timeline = record(q, options);
  for (let index = timeline.length - 1; index >= 0; index--) {
    const moment = timeline.seek(index);
    if (moment.frame.routine === routine && moment.step.kind === kind) return moment;
  }
  throw new Error(`${query} has no ${kind} step`);
}

const wording = ({ text }) => (typeof text === 'string' ? text : textOf(text));

function numberLine(query, kind = 'round', routine = 'round-decimal') {
  const { marks } = VIEWS.paper(momentOf(query, routine, kind), { ...PHONE, width: 600, height: 440 });
  const mark = (id) => marks.find((each) => each.id === `number-line:${id}`);
  const ends = [mark('inner'), mark('outer')].sort((a, b) => a.x - b.x);
  const [from, to] = [mark('tick:0').x, mark('tick:10').x].sort((a, b) => a - b);
  const tip = mark('head') ?? mark('chosen');
  return {
    labels: [ends[0], mark('half'), ends[1]].filter(Boolean).map(wording).join(' '),
    at: (mark('dot').x - from) / (to - from),
    chosen: tip && wording(ends[Number(tip.x > (from + to) / 2)]),
    coloured: marks.filter(({ look }) => look?.includes('result')).length,
  };
}

describe('the number line', () => {
  it.each([
    ['q=round(9.996;2)', '9.99 9.995 10.00', 0.6, '10.00'],
    ['q=round(-2.43;1)', '−2.5 −2.45 −2.4', 0.7, '−2.4'],
    ['q=round(-0.004;2)', '−0.01 −0.005 0.00', 0.6, '0.00'],
    ['q=round(1250;-2)', '1200 1250 1300', 0.5, '1300'],
    ['q=round(30;-2)&base=1000', '0 50 100', 0.3, '0'],
    ['q=round(12.34567;4)&base=1000', '12.3456 12.34565 12.3457', 0.7, '12.3457'],
    ['q=2/3&precision=3', '0.666 0.6665 0.667', 0.65, '0.667'],
    ['q=round(2.500001;0)&rounding=half-down', '2 2.5 3', 0.53, '3'],
    ['q=2.5*0.4&mode=fixed&precision=1&rounding=up', '1.0 1.05 1.1', 0, '1.0'],
  ])('of %s is marked %s', (query, labels, at, chosen) => {
    expect(numberLine(query)).toMatchObject({ labels, at: expect.closeTo(at), chosen });
  });

  it.each(CHOICES.rounding)('points at the answer of %s, and not before it is decided', (rounding) => {
    for (const x of ['2.45', '2.55', '2.41', '9.99', '-2.45', '-2.55', '-2.41', '-0.06']) {
      const query = `q=round(${x};1)&rounding=${rounding}`;
      const { value } = evaluate(`round(${x};1)`, { rounding });
      expect(Number(numberLine(query).chosen.replace('−', '-'))).toBe(Number(value));
      expect(numberLine(query, 'look')).toMatchObject({ chosen: undefined, coloured: 0 });
    }
  });

  it('is marked in units of the last place where a division counts them', () => {
    expect(numberLine('q=round(-2/3;2)&mode=rational', 'round', 'round')).toMatchObject({
      labels: '−67 −66',
      at: expect.closeTo(0.33),
      chosen: '−67',
    });
  });

  it('shows a far smaller number next to zero', () => {
    expect(numberLine('q=round(1e-50;2)&rounding=up', 'far')).toMatchObject({
      labels: '0.00 0.005 0.01',
      at: expect.closeTo(0.03),
      chosen: '0.01',
    });
  });

  it('is left off a worksheet', () => {
    const { marks } = VIEWS.paper(momentOf('q=round(2.45;1)', 'round-decimal', 'cut'), {
      ...PHONE,
      square: 24,
    });
    expect(marks.filter(({ id }) => id.startsWith('number-line'))).toEqual([]);
  });
});

describe('floats', () => {
  const FLOAT = '&mode=float&precision=4';

  function operands(moment) {
    const { strip, own, now } = stripAt(moment, STRIPS);
    const { marks } = strip.paint(own, PHONE, now);
    return ['first', 'second'].map((role) =>
      marks
        .filter(
          ({ id, type }) =>
            type === 'text' && new RegExp(`^${role}:(digit|zero|point|sign|operator)`).test(id),
        )
        .sort((a, b) => a.x - b.x)
        .map(wording)
        .join(''),
    );
  }

  it.each([
    ['1.5-23.45', 'add-decimals', 'line-up', '0.0150', '−0.2345'],
    ['1.5-23.45', 'add-decimals', 'swap', '0.2345', '−0.0150'],
    ['1.5-23.45', 'subtract-ripple', 'start', '0.2345', '−0.0150'],
    ['1.5-23.45', 'add-decimals', 'point', '0.2345', '−0.0150'],
    ['1.5-23.45', 'add-decimals', 'sign', '0.0150', '−0.2345'],
    ['-1.5+23.45', 'subtract-ripple', 'start', '0.2345', '−0.0150'],
    ['1.5-(-23.45)', 'add-carry', 'start', '0.0150', '+0.2345'],
  ])('the register has %s as it is being worked at %s, %s', (q, routine, kind, ...rows) => {
    expect(operands(momentOf(`q=${q}${FLOAT}`, routine, kind))).toEqual(rows);
  });

  it('the paper ends on both numbers with one exponent, once one has slid', () => {
    const { marks } = VIEWS.paper(momentOf(`q=123.4+0.05678${FLOAT}`, 'add-floats', 'slide'), PHONE);
    const lines = marks.filter(({ id }) => id.startsWith('line:float')).map(wording);
    expect(lines.slice(-2)).toEqual(['0.1234 × 10³', '+ 0.00005678 × 10³']);
  });

  it.each([
    ['12+0.5', 'add-floats', 'slide', 'float'],
    ['12*0.5', 'multiply-floats', 'exponents', 'paper'],
    ['compare(12;0.5)', 'compare-floats', 'exponents', 'paper'],
  ])('%s at %s, %s is led by %s', (q, routine, kind, lead) => {
    expect(leadOf(momentOf(`q=${q}${FLOAT}`, routine, kind))).toBe(lead);
  });
});

describe('a strip that leads', () => {
  it.each([
    ['q=123.4+0.05678&mode=float&precision=4', 'add-floats', 'slide', /:digit:/],
    ['q=(12+34)*5-6/4', 'shunting-yard', 'push', /:text$/],
  ])('has digits for the back row in %s', (query, routine, kind, digits) => {
    const { marks } = paintLead(momentOf(query, routine, kind), HALL);
    const sizes = marks.filter(({ id }) => digits.test(id)).map(({ size }) => size);
    expect(sizes.length).toBeGreaterThan(7);
    expect(Math.min(...sizes)).toBeGreaterThanOrEqual(60);
  });

  it.each(CHOICES.lang)('has labels that can be read on a phone in %s', (lang) => {
    for (const height of [148, 250, 330]) {
      const surface = { ...PHONE, height, speaker: speakerOf(lang) };
      const { marks } = paintLead(momentOf('q=(12+34)*5-6/4', 'shunting-yard', 'push'), surface);
      expect(Math.min(...marks.flatMap(({ size }) => size ?? []))).toBeGreaterThanOrEqual(12);
    }
  });
});
