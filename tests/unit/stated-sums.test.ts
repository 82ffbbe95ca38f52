import { describe, expect, it } from 'vitest';
import { speakerOf } from '../../src/lib/language/speakers.ts';
import { checkRun } from './support/check-run.ts';
import { keepingOf } from './support/keeping.ts';
import { statedSums } from './support/stated-sums.ts';

const verdicts = (sentence: string) => statedSums(sentence).map((sum) => sum.holds);

describe('the checker of stated sums', () => {
  it.each([
    ['Tens: 8 + 5 + 1 = #. Write 4.', '14', '13'],
    ['Column 3: 312 × 8 = #, which is more.', '2496', '2497'],
    ['13.25 × (−3) = #.', '−39.75', '39.75'],
    ['2 + 3 × 4 − 6 ÷ 2 = #', '11', '7'],
    ['−2^2 + 2^3^2 + 2^(−1) = #', '508.5', '516.5'],
    ['10³ × 10⁻¹ = #', '100', '10'],
    ['5! = #', '120', '24'],
    ['2(3 + 4) = #', '14', '7'],
    ['1/2 ÷ 1/3 = #', '3/2', '1/6'],
    ['1 ÷ 6 = #', '0.1(6)', '0.(16)'],
    ['−17 div 5 × 5 + (−17) mod 5 = #', '−17', '−12'],
    ['gcd(12; 18) + compare(1; 2) + root(−27; 3) = #', '2', '3'],
    ['√2 ≈ #', '1.4142', '1.4144'],
    ['√2.25 = #', '1.5', '1.49'],
    ['Units: 3 # 5. Nothing more.', '<', '>'],
    ['−1 > #', '−2', '−1'],
    ['2 ÷ 3 ≈ #.', '0.666', '0.668'],
    ['1 ÷ 4 ≈ #', '0.25', '0.26'],
    ['1234 × 10 ≈ #', '1.23e+4', '1.25e+4'],
    ['F (15) + A (10) = #', '25', '19'],
    ['1011₂ × 11₂ = #', '100001₂', '11121'],
    ['FF₁₆ + 1 = #', '100₁₆', '100'],
    ['12|255₂₅₆ + 1 = #', '13|0₂₅₆', '12256'],
    ['0.101₂ + (0.A)₁₆ + (1.64|0)₂₅₆ = #', '2.5', '2.6'],
    ['1 ÷ 3 ≈ #', '0.0101₂', '0.0111₂'],
    ['That is 10,000 + 1 = # steps', '10,001', '11'],
    ['7 · 8 : 2 = #', '28', '56'],
    ['17 ÷ 5 = 3, remainder #.', '2', '1'],
    ['Keep it (as 2 + 2 = #) for now', '4', '5'],
    ['2 + 2 = # (the carry)', '4', '5'],
    ['十位：8 + 5 = #，写 3。', '13', '3'],
    ['99999999999999999999 + 1 = #', '100000000000000000000', '100000000000000000001'],
  ])('tells true from false in “%s”', (sentence, right, wrong) => {
    expect(verdicts(sentence.replace('#', right))).toEqual([true]);
    expect(verdicts(sentence.replace('#', wrong))).toEqual([false]);
  });

  it.each([
    ['1 ÷ 3 × 300 ≈ #', { precision: 2 }, '99', '100'],
    ['2 ÷ 3 ≈ #', { precision: 2, rounding: 'down' }, '0.66', '0.7'],
    ['1.26 × 10 ≈ #', { mode: 'fixed', precision: 1 }, '13.0', '12.6'],
    ['−1.21 × 10 ≈ #', { mode: 'fixed', precision: 1, rounding: 'floor' }, '−13.0', '−12.0'],
    ['1000 + 1 − 1000 ≈ #', { mode: 'float', precision: 3 }, '0', '1'],
    ['2^101 ≈ #', { mode: 'float', precision: 2 }, '0.25 × 10³¹', '0.13 × 10³¹'],
    ['1.5^4 ≈ #', { mode: 'fixed', precision: 1, power: 'repeated' }, '5.3', '5.1'],
    ['sqrt(8) × 5 ≈ #', { mode: 'integer' }, '10', '14'],
  ] as const)('allows “%s” just the roundings of %j', (sentence, options, right, wrong) => {
    const judge = (answer: string) => statedSums(sentence.replace('#', answer), 'en', keepingOf(options));
    expect([right, wrong].flatMap(judge).map((sum) => sum.holds)).toEqual([true, false]);
  });

  it('judges each link of a chain, and each sum of a sentence', () => {
    expect(verdicts('2 × 3 = 5 + 1 = 7 < 8, and 1 + 1 = 3.')).toEqual([true, false, true, false]);
  });

  it.each([
    '123…789 + 1 = 5',
    '1 ÷ 3 = 0.333…',
    'x − 1 = 5',
    '2x + 1 = 5',
    'ln(2) ≈ 0.69',
    'n = 4',
    '4 = 2 × k',
  ])('leaves “%s” alone', (sentence) => expect(verdicts(sentence)).toEqual([]));

  it.each(['ro', 'pl'] as const)('reads the point of %s', (lang) => {
    const judge = (sum: string) => statedSums(speakerOf(lang).numeral(sum), lang).map((each) => each.holds);
    expect(judge('1.125 · 2 : 0.5 = 4.5')).toEqual([true]);
    expect(judge('1.125 · 2 : 0.5 = 4500')).toEqual([false]);
  });

  it('finds the sums of a real calculation', () => {
    expect(new Set(checkRun('4786 + 957').sums)).toEqual(
      new Set(['6 + 7 = 13', '8 + 5 + 1 = 14', '7 + 9 + 1 = 17', '4 + 1 = 5', '4786 + 957 = 5743']),
    );
  });
});
