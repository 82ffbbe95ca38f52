import fc from 'fast-check';
import { expect, test } from 'vitest';
import { steps } from '../../src/lib/index.ts';
import { nextStop, previousStop } from '../../src/lib/player/folds/moves.ts';
import { readLink } from '../../src/lib/player/link.ts';
import { record } from '../../src/lib/trace/record.ts';
import { AWKWARD, EVERY_ROUTINE } from '../gallery.ts';
import { checkRun } from './support/check-run.ts';

/** The steps that Next stops on. */
function walk(query: string) {
  const { q, options, display, step = 0 } = readLink(query).link;
  const timeline = record(q!, options, { mostSteps: 600 });
  const stops: number[] = [];
  for (let index = Number(step); index < timeline.length; index = nextStop(timeline.peek(index)!, display))
    stops.push(index);
  return { stops, timeline, display, routines: stops.map((index) => timeline.peek(index)!.frame.routine) };
}

test.each([
  ['q=2+3*4', 12],
  ['q=7*8-6', 12],
  ['q=1/3+1/6&mode=rational', 22],
  ['q=3/4-1/6&mode=rational', 24],
  ['q=1/3+1/6', 22],
  ['q=27.67899678&mode=fixed&precision=5', 14],
  ['q=27.67899678&mode=float&precision=5', 14],
  ['q=e&precision=20', 35],
  ['q=pi&precision=10', 35],
  ['q=5003-1278', 10],
  ['q=125+348+97', 12],
  ['q=1.25+34.8+9.7', 12],
])('%s takes at most %i presses', (query, budget) => {
  expect(walk(query).stops.length - 1).toBeLessThanOrEqual(budget);
});

test.each([...EVERY_ROUTINE, ...AWKWARD])(
  'Next reaches the last step of %s, and Back retraces it',
  (query) => {
    const { stops, timeline, display } = walk(query);
    if (!timeline.ending!.truncated) expect(stops.at(-1)).toBe(timeline.length - 1);
    expect(stops.slice(1).map((index) => previousStop(timeline.peek(index)!, display))).toEqual(
      stops.slice(0, -1),
    );
  },
);

test.each([
  'q=2+3*4&views=expression&detail=operations',
  'q=82534',
  'q=12.5',
  'q=3*4',
  'q=compare(5003;1278)',
  'q=27.67899678&mode=fixed&precision=5&views=paper,array',
  'q=27.67899678&mode=fixed&precision=5&load=text',
  'q=5003-1278&fold=0',
])('nothing is folded in %s, where it is the point', (query) => {
  const { stops, timeline } = walk(query);
  expect(stops).toHaveLength(timeline.length);
});

test('a step inside a fold opens it, up to its end', () => {
  expect(walk('q=2+3*4').stops).toEqual([0, 12, 19, 20, 21, 22, 23, 25]);
  expect(walk('q=2+3*4&step=9').stops).toEqual([9, 10, 11, 12, 19, 20, 21, 22, 23, 25]);
});

test('the end of the range to play is a stop, even in a fold', () => {
  expect(walk('q=2+3*4&to=4').stops.slice(0, 2)).toEqual([0, 4]);
});

test('the library yields what is folded', () => {
  expect([...steps('2+3*4')]).toHaveLength(26);
});

test('a sum of several numbers is one sum in rows, unless a way to add is named', () => {
  expect(new Set(walk('q=125+348+97').routines)).toEqual(new Set(['add-stacked', 'calculate']));
  expect(walk('q=125+348+97&add=carry').routines).toContain('add-carry');
  expect(
    checkRun('125+348+97')
      .steps.filter(({ kind }) => kind === 'carry')
      .map(({ text }) => text),
  ).toEqual([
    'Units: 5 + 8 + 7 = 20, too much for one digit. Keep 0 and carry 2 to the tens.',
    'Tens: 2 + 4 + 9 + 2 = 17, too much for one digit. Keep 7 and carry 1 to the hundreds.',
  ]);
});

test('a sum in rows has true working, and the answer of adding in pairs', () => {
  const term = fc.stringMatching(/^[0-9]{1,5}(\.[0-9]{1,2}|e[12])?$/);
  const options = fc.record({ base: fc.constantFrom(10, 1000), mode: fc.constantFrom('decimal', 'integer') });
  const property = fc.property(fc.array(term, { minLength: 3, maxLength: 6 }), options, (terms, given) => {
    const { result, steps } = checkRun(terms.join('+'), given);
    if (result) expect(steps[0].routine).toBe('add-stacked');
  });
  fc.assert(property, { seed: 570, numRuns: 40 });
});
