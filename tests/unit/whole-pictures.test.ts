import { describe, expect, it } from 'vitest';
import type { Options } from '../../src/lib/common/options.ts';
import { steps } from '../../src/lib/index.ts';
import { textOf } from '../../src/lib/language/speaker.ts';
import { speakerOf } from '../../src/lib/language/speakers.ts';
import type { Moment } from '../../src/lib/trace/moment.ts';
import { record } from '../../src/lib/trace/record.ts';
import { stripAt, STRIPS, VIEWS } from '../../src/lib/views/index.ts';
import { NOTATIONS, type Notation } from '../../src/lib/views/marks.ts';

const PHONE = { width: 339, height: 318, speaker: speakerOf('en') };
const [A, B] = ['31415926535897932384', '2718281828459'];

function* momentsOf(q: string, options: Options, routine: string, kind?: string) {
  const timeline = record(q, options);
  let count = 0;
  for (let index = 0; index < timeline.length; index++) {
    const moment = timeline.seek(index);
    if (moment.frame.routine !== routine || (kind && moment.step.kind !== kind)) continue;
    count++;
    yield moment as Moment & { step: Record<string, number> };
  }
  expect(count).toBeGreaterThan(0);
}

function writing(moment: Moment, view: keyof typeof VIEWS = 'paper', notation: Notation = 'bracket') {
  return VIEWS[view](moment, { ...PHONE, notation }).marks.flatMap((mark) =>
    mark.type === 'text' && mark.id !== 'heading'
      ? { ...mark, text: typeof mark.text === 'string' ? mark.text : textOf(mark.text) }
      : [],
  );
}

describe('on a phone’s paper', () => {
  it.each([
    ['rows', 'column', 10],
    ['rows', 'column', 1e9],
    ['convolution', 'product', 10],
    ['convolution', 'product', 1e9],
  ] as const)(
    'both digits of a product by %s (%s) are lit and in sight in base %d',
    (multiply, kind, base) => {
      for (const moment of momentsOf(`${A}*${B}`, { multiply, base }, `multiply-${multiply}`, kind)) {
        const marks = writing(moment);
        const lit = (look: string) => marks.find((mark) => mark.look === look)?.text;
        const y = lit('second bold') ?? /\[(\d+)\]/.exec(marks.map(({ text }) => text).join())?.[1];
        expect([Number(lit('first bold')), Number(y)]).toEqual([moment.step.x, moment.step.y]);
      }
    },
  );

  it('a column of partial products adds up to the step’s total, or shows that rows are left out', () => {
    let added = 0;
    for (const moment of momentsOf(`${A}*${B}`, {}, 'add-rows', 'column')) {
      const marks = writing(moment);
      const { i, shift, t } = moment.step;
      const answer = marks.find(({ id }) => id === `answer:${i + shift}`)!;
      const terms = marks.filter(({ id, x }) => x === answer.x && /^(row|earlier|carried|skipped)/.test(id));
      if (terms.some(({ text }) => text === '⋮')) expect(shift).toBe(0);
      else {
        expect(terms.reduce((sum, { text }) => sum + Number(text), 0)).toBe(t);
        added++;
      }
    }
    expect(added).toBeGreaterThan(10);
  });

  it('a product in the widest base is written in the two parts that the sentence names', () => {
    const options = { multiply: 'convolution', base: 1e9 } as const;
    for (const moment of momentsOf(`${A}*${B}`, options, 'multiply-convolution', 'product')) {
      const [low, high = 0n] = writing(moment)
        .filter(({ look }) => look === 'result bold')
        .map(({ text }) => BigInt(text));
      expect(high * 10n ** 9n + low).toBe(BigInt(moment.step.x) * BigInt(moment.step.y));
    }
  });

  it.each(NOTATIONS)(
    'a long division by %s shows the new digit and remainder, one to a square',
    (notation) => {
      for (const q of ['1/6', '1/97', '22/7', '0.01/3', '123.4/5.6', `${A}/${B}`]) {
        for (const moment of momentsOf(q, {}, 'divide-long', 'subtract')) {
          const marks = writing(moment, 'paper', notation);
          expect(new Set(marks.map(({ x, y }) => `${x} ${y}`)).size, q).toBe(marks.length);
          expect(marks.find(({ look }) => look === 'result bold')?.text, q).toBe(String(moment.step.q));
          expect(marks.map(({ id }) => id)).toContain(`rest${moment.step.i}:${moment.step.i}`);
        }
      }
    },
  );
});

it('a total is rewritten in its base before its last digit is taken', () => {
  const said = [...steps('15+3', { mode: 'integer', base: 16 })].map(({ text }) => text);
  expect(said).toContain('Column 0: F (15) + 3 = 18 = 12₁₆. Write its last digit, 2.');
});

describe.each(['array', 'list'] as const)('the %s view', (view) => {
  it.each(['array', 'prefixed', 'forward', 'list'] as const)('lets low digits fall away in %s', (layout) => {
    for (const moment of momentsOf('1.25*0.8', { layout }, 'trim-places')) {
      const fallen = writing(moment, view).filter(({ look }) => look?.includes('fallen'));
      expect(fallen.map(({ text }) => text)).toEqual(['0', '0', '0']);
    }
  });

  it('counts the places where the point lies outside the cells', () => {
    for (const moment of momentsOf('0.0005*0.002', {}, 'calculate', 'result')) {
      const powers = writing(moment, view).filter(({ id }) => id.startsWith('power:'));
      expect(powers.map(({ text }) => text)).toEqual(['4 places', '3 places', '6 places']);
    }
  });

  it('keeps the factors during the butterflies', () => {
    for (const moment of momentsOf('12*34', { multiply: 'fft' }, 'transform'))
      expect(VIEWS[view](moment, { ...PHONE, notation: 'bracket' }).summary).toContain('a: 12; b: 34');
  });
});

describe('a long division', () => {
  it('keeps a gallows, with all of its divisor, on a narrow paper', () => {
    for (const [q, divisor] of [
      ['8 / 2', '2'],
      ['61000 div 879', '879'],
    ]) {
      for (const moment of momentsOf(q, {}, 'divide-long')) {
        const { marks } = VIEWS.paper(moment, { ...PHONE, width: 250, notation: 'gallows' });
        expect(marks.map(({ id }) => id)).toContain('post');
        expect(marks.filter(({ id }) => id.startsWith('divisor:'))).toHaveLength(divisor.length);
      }
    }
  });

  it('leaves out earlier rounds only above a remainder', () => {
    const tops = new Set();
    for (const moment of momentsOf('1 / 97', {}, 'divide-long')) {
      const texts = writing(moment);
      const gap = texts.find(({ id }) => id === 'skipped');
      const below = texts.filter(({ id, y }) => gap && y > gap.y && /^(rest|taken)/.test(id));
      if (gap) tops.add(below.sort((a, b) => a.y - b.y)[0].id.slice(0, 4));
    }
    expect([...tops]).toEqual(['rest']);
  });

  it.each(['1 / 7', '1 / 6', '60 / 11'])('marks both times that a remainder of %s comes up', (q) => {
    for (const moment of momentsOf(q, {}, 'divide-long', 'period')) {
      const { marks } = VIEWS.paper(moment, { ...PHONE, notation: 'bracket' });
      expect(marks.map(({ id }) => id)).toEqual(expect.arrayContaining(['band:earlier', 'band:line']));
    }
  });
});

it('the float register shows the very digits that a column takes away', () => {
  for (const moment of momentsOf('3.1409 - 3.1416', { mode: 'float' }, 'subtract-ripple', 'column')) {
    const { strip, own, now } = stripAt(moment, STRIPS)!;
    const { marks } = strip.paint(own, { ...PHONE, width: 900, notation: 'bracket' }, now);
    const band = marks.find(({ id }) => id === 'band')!;
    const column = marks.flatMap((mark) => (mark.type === 'text' && mark.x === band.x ? mark.text : []));
    const { x, y } = moment.step;
    expect(column).toEqual([x, y, x - y].map(String));
  }
});
