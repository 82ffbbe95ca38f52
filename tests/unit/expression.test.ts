import fc from 'fast-check';
import { expect, it } from 'vitest';
import { CHOICES, type Options } from '../../src/lib/common/options.ts';
import { evaluate } from '../../src/lib/index.ts';
import { attempt, checkRun } from './support/check-run.ts';
import { decimalText, forAll } from './support/inputs.ts';
import * as R from './support/ratio.ts';

const PIECES = [
  ...'0 1 2 9 10 0.5 .5 5. 1,5 1,234 007 1e3 1e-3 0x1F 0b11 ９ ² ⁻¹'.split(' '),
  ..."+ - − * × x · / : ÷ % ^ ** ! √ = ( ) ( ) [ ] { } ; , . 。 _ ' $ … ١ 😀".split(' '),
  ...'div mod e pi π sqrt( root( exp( ln( round( compare( gcd( falling( constructor'.split(' '),
  ...[' ', ' ', '\u00a0', '\n', '\u200b', '\0', '\ud800'],
];
const settings = fc.record({
  mode: fc.constantFrom(...CHOICES.mode),
  lang: fc.constantFrom(...CHOICES.lang),
  rounding: fc.constantFrom(...CHOICES.rounding),
  precision: fc.integer({ min: 1, max: 6 }),
});

/** Anything but an `InputError` passes through `attempt`, and fails the test. */
function isAnswered(q: string, options: Options) {
  const { result, error } = attempt(() => evaluate(q, options));
  if (result) {
    expect(result.value).toMatch(/^-?(0|[1-9]\d*)(\.\d+)?(e[+-]\d+|\/[1-9]\d*)?$/);
    expect(result.value).not.toMatch(/^-[0.]+(e.*)?$/);
  } else {
    expect(error!.message).not.toMatch(/undefined|NaN|\{\w{3,}[|}]/);
    expect(error!.position ?? 0).toSatisfy((at) => Number.isInteger(at) && at >= 0 && at <= q.length);
  }
  return Boolean(result);
}

it('gives a value or an InputError for any text', () => {
  forAll(fc.tuple(fc.string({ unit: 'binary' }), settings), 300, ([q, options]) => isAnswered(q, options));
});

it('gives a value or an InputError for any jumble of numbers, signs and names', () => {
  const piece = fc.oneof(fc.constantFrom(...PIECES), fc.constantFrom(...'0 1 2 - + / .'.split(' ')));
  let answered = 0;
  forAll(fc.tuple(fc.array(piece, { maxLength: 6 }), settings), 4000, ([pieces, options]) => {
    answered += Number(isAnswered(pieces.join(''), options));
  });
  expect(answered).toBeGreaterThan(200);
});

/** `rank` is how tightly the text holds together; a value is missing after a division by zero. */
type Tree = { text: string; rank: number; value?: R.Ratio };

const PRECISION = 3;
const JOINS = {
  '+': R.plus,
  '-': R.minus,
  '*': R.times,
  '/': (a: R.Ratio, b: R.Ratio) => R.rounded(R.over(a, b), PRECISION, 'half-up'),
  div: R.div,
  mod: R.mod,
};
const held = (tree: Tree, rank: number) => (tree.rank < rank ? `(${tree.text})` : tree.text);

function joined([a, sign, b]: [Tree, keyof typeof JOINS, Tree]): Tree {
  const rank = sign === '+' || sign === '-' ? 1 : 2;
  const isDefined = a.value && b.value && (rank === 1 || sign === '*' || b.value.n !== 0n);
  const value = isDefined ? JOINS[sign](a.value!, b.value!) : undefined;
  return { text: `${held(a, rank)} ${sign} ${held(b, rank + 1)}`, rank, value };
}

function trees(maxDepth: number) {
  const signs = fc.constantFrom(...(Object.keys(JOINS) as (keyof typeof JOINS)[]));
  const leaf = decimalText(2, 2).map((text) => ({ text, rank: 3, value: R.parse(text) }));
  const deeper = (tree: fc.Arbitrary<Tree>) => {
    const either = fc.oneof(leaf, tree);
    const negated = tree.map((a) => ({
      text: `-${held(a, 3)}`,
      rank: 3,
      value: a.value && R.negated(a.value),
    }));
    return fc.oneof(
      { arbitrary: fc.tuple(either, signs, either).map(joined), weight: 5 },
      { arbitrary: negated, weight: 1 },
    );
  };
  return Array.from({ length: maxDepth }).reduce<fc.Arbitrary<Tree>>(deeper, leaf);
}

const expected = ({ value }: Tree) => (value ? R.print(value) : 'division-by-zero');

it('does the operators of an expression in the right order', () => {
  forAll(trees(5), 400, (tree) => {
    const { result, error } = attempt(() => evaluate(tree.text, { precision: PRECISION }));
    expect(result?.value ?? error?.code).toBe(expected(tree));
  });
});

it.each(CHOICES.detail)('shows true working for an expression, in %s', (detail) => {
  forAll(trees(3), 20, (tree) => {
    const { result, error } = checkRun(tree.text, { precision: PRECISION, detail });
    expect(result?.value ?? error?.code).toBe(expected(tree));
  });
});
