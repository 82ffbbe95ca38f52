import { describe, expect, it } from 'vitest';
import { CHOICES, COUNTS } from '../../src/lib/common/options.ts';
import * as library from '../../src/lib/index.ts';
import { evaluate, InputError, steps, type Options } from '../../src/lib/index.ts';
import { attempt, stepThrough } from './support/check-run.ts';

/** The error of `evaluate`, which must be that of `steps` too. */
function errorOf(q: unknown, options?: unknown) {
  const { error } = attempt(() => evaluate(q as string, options as Options));
  expect(error).toBeInstanceOf(InputError);
  expect(stepThrough(q as string, options as Options).error).toEqual(error);
  return error!;
}

it('exports only what is meant to last', () => {
  expect(Object.keys(library).sort()).toEqual(['InputError', 'evaluate', 'steps']);
});

describe('evaluate', () => {
  it('gives a value, whether it is exact, and notes', () => {
    expect(evaluate('1/3', { precision: 5 })).toEqual({ value: '0.33333', exact: false, notes: [] });
    expect(evaluate('1,234').notes).toEqual([expect.stringContaining('1234')]);
  });

  it('gives the same value in every language', () => {
    for (const lang of CHOICES.lang) expect(evaluate('-12345.5 / 2', { lang }).value).toBe('-6172.75');
  });

  it.each([undefined, null, {}, { mode: undefined }, Object.freeze({ base: 100 }), Object.create(null)])(
    'takes the options %j',
    (options) => expect(evaluate('1 + 1', options).value).toBe('2'),
  );
});

describe('an InputError', () => {
  it.each([
    ['12 + $', 'syntax', 5],
    ['3!!', 'ambiguous', 1],
    ['1 + 2 / 0', 'division-by-zero', 6],
    ['\u200b 7 mod 0', 'division-by-zero', 4],
    ['1 + 1e1000000', 'limit', 4],
  ])('for %s has the code %s and a place', (q, code, position) => {
    const error = errorOf(q);
    expect(error).toBeInstanceOf(Error);
    expect(error).toMatchObject({ name: 'InputError', code, position });
    expect(error.message).toMatch(/^[^{}]{20,}\.$/);
  });

  it('points to the number or operator at fault', () => {
    expect(errorOf('1 + 2.5', { mode: 'integer' })).toMatchObject({ code: 'domain', position: 4 });
    const full = { layout: 'prefixed', capacity: 3 };
    expect(errorOf('1 + 1000', full)).toMatchObject({ code: 'overflow', position: 4 });
    expect(errorOf('1 + 999', full)).toMatchObject({ code: 'overflow', position: 2 });
  });

  it.each([[undefined], [null], [12], [12n], [['1']], [{}], [Symbol('q')]])(
    'is thrown for %o as the text',
    (q) => {
      expect(errorOf(q).code).toBe('syntax');
    },
  );
});

describe('a bad option', () => {
  const odd = [null, true, '', '10', 'DECIMAL', 'toString', -1, 1.5, NaN, Infinity, 10n, [], ['en'], {}];
  const odder = [Symbol('x'), () => 1, Object.create(null), 'x'.repeat(1e4)];

  it.each([...Object.keys(CHOICES), ...Object.keys(COUNTS)])('is named, whatever is given for %s', (name) => {
    for (const value of [...odd, ...odder]) {
      const { code, position, message } = errorOf('1', { [name]: value });
      expect([code, position]).toEqual(['option', undefined]);
      expect(message).toContain(name);
      expect(message.length).toBeLessThan(250);
    }
  });

  it.each([
    ['fixed'],
    [5],
    [true],
    [[]],
    [() => ({})],
    [new Map([['mode', 'integer']])],
    [new URLSearchParams('base=2')],
  ])('is %o in place of the options', (options) => expect(errorOf('1', options).code).toBe('option'));

  it.each(['Mode', 'constructor', '__proto__', ''])('is the unknown name “%s”', (name) => {
    expect(errorOf('1', { [name]: 'decimal' }).message).toContain(`“${name}” is not an option`);
  });

  it.each([
    { base: 2 },
    { base: 20, mode: 'integer' },
    { base: 1e10 },
    { capacity: 0 },
    { precision: 0, mode: 'float' },
  ])('is %j', (options) => expect(errorOf('1', options).code).toBe('option'));

  it('is not contradicted by its own message when a number is given as text', () => {
    expect(errorOf('1', { precision: '5' }).message).toMatch(/text/);
    expect(errorOf('1', { base: '10' }).message).toMatch(/text/);
  });

  it('is blamed on a misspelt mode before a base that depends on it', () => {
    expect(errorOf('1', { base: 2, mode: 'integers' }).message).toContain('integers');
  });

  it('is a limit if it is only too high a precision', () => {
    expect(errorOf('1', { precision: 100_001 }).code).toBe('limit');
  });
});

describe('steps', () => {
  it('yields plain steps, then returns what evaluate would', () => {
    const stepped = stepThrough('999 + 1');
    expect(stepped.result).toEqual(evaluate('999 + 1'));
    expect(stepped.steps.find((step) => step.kind === 'carry')).toEqual({
      kind: 'carry',
      routine: 'add-carry',
      depth: expect.any(Number),
      text: expect.stringContaining('9 + 1 = 10'),
    });
  });

  it('is lazy: the first steps of work that would never end come at once', () => {
    const long = '9'.repeat(300_000);
    const [first, , third] = steps(`${long} * ${long}`);
    expect([first.kind, third.kind]).toEqual(['start', 'column']);
    expect(first.text.length).toBeLessThan(200);
  });

  it('yields the working that comes before an error', () => {
    const stepped = stepThrough('1 / (5 - 5)');
    expect(stepped.error?.code).toBe('division-by-zero');
    expect(stepped.steps.map((step) => step.text)).toContainEqual(expect.stringContaining('5 − 5 = 0'));
  });

  it('keeps two calculations apart', () => {
    const [one, other] = [steps('999 + 1'), steps('12 * 34')];
    const taken = Array.from(one, () => other.next().value);
    expect(taken.slice(0, 5)).toEqual([...steps('12 * 34')].slice(0, 5));
  });
});

it('says so when it joins digits from several lines or cells', () => {
  expect(['123\n456', '123\t456', '123 456'].map((q) => evaluate(q))).toMatchObject([
    { value: '123456', notes: [expect.stringContaining('one number')] },
    { value: '123456', notes: [expect.stringContaining('one number')] },
    { value: '123456', notes: [] },
  ]);
});
