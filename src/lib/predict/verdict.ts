import type { Question, KnownMistake } from './question.ts';

export type Verdict = 'right' | 'wrong' | 'unread' | KnownMistake[0];

/** What a typed number may mean: sentences give amounts in decimal, and digits in the base itself. */
function readings(typed: string, base: number): number[] {
  const text = typed
    .normalize('NFKC')
    .replace(/[\s_']|[,.](?=\d{3}\b)/g, '')
    .replace(/[−–]/, '-');
  const digits = [...text.replace(/^[-+]/, '')];
  return [10, base]
    .filter((radix) => radix <= 16 && digits.every((digit) => parseInt(digit, radix) >= 0))
    .map((radix) => parseInt(text, radix))
    .filter((value) => !isNaN(value));
}

/** `typed` has each field's text, or the index of its choice. A later number left blank is 0. */
export function verdictOn({ fields, mistakes = [] }: Question, typed: string[], base: number): Verdict {
  const given = fields.map(({ choices }, at) =>
    readings(typed[at]?.trim() || (at && !choices ? '0' : ''), choices ? 10 : base),
  );
  const gave = (answers: number[]): boolean => answers.every((answer, at) => given[at].includes(answer));
  const right = fields.map((field) => field.answer);
  if (given.some((values) => values.length === 0)) return 'unread';
  if (gave(right)) return 'right';
  // A mistake that happens to give the right digits explains nothing.
  const mistake = mistakes.find(
    ([, ...answers]) => gave(answers) && answers.some((each, at) => each !== right[at]),
  );
  return mistake?.[0] ?? 'wrong';
}
