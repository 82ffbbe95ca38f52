import type { Input } from './checks.ts';

/**
 * What a program prints around its answer: the texts before, between and after the answer's words. A number
 * stands for an item of the input, printed back. Only what is the same at every run is ever set aside, so a
 * stray sign, digit or letter stays in the answer and makes it wrong.
 */
export type Prompts = (string | number)[][];

export interface Printout {
  input: Input;
  output: string;
}

/** A minus after a digit is an operator. */
const NUMERAL = String.raw`(?<![\d)])-?\d+(?:\.\d+)?|\d+(?:\.\d+)?`;

export function wordsOf(text: string): string {
  return text.trim().replace(/\s+/g, ' ');
}

/** Finds the prompts in the output of several runs, each of which should have printed `count` numbers. */
export function promptsIn(printouts: Printout[], count: number): Prompts | undefined {
  const runs = likeliest(printouts.map((printout) => ({ ...printout, parts: partsOf(printout) })));
  if (runs.length === 0) return undefined;
  const [{ parts, input }] = runs;
  const text = textIn(parts);
  // A cell outside 0 to 9, printed as a character, is no prompt.
  if (!/\p{L}|=|> /u.test(text) || /[\p{Cc}\ufffd]/u.test(text)) return undefined;

  const fixed = parts.map((part, at): string | number | undefined => {
    if (runs.every((run) => run.parts[at] === part)) return part;
    const echoed = input.findIndex((_, i) => runs.every((run) => run.parts[at] === run.input[i]));
    return echoed < 0 ? undefined : echoed;
  });
  // An answer may happen to be the same each time, or the same as the input.
  const answers = (): number => fixed.filter((part) => part === undefined).length;
  for (let at = parts.length - 2; at > 0 && answers() < count; at -= 2) fixed[at] = undefined;
  if (answers() === 0) return undefined;

  const prompts: Prompts = [[]];
  fixed.forEach((part, at) => {
    const isBeside = (way: number): boolean => parts[at + way] === ' ' && fixed[at + 2 * way] === undefined;
    const isAnswer = part === undefined || (at % 2 === 1 && (isBeside(1) || isBeside(-1)));
    if (isAnswer) prompts.push([]);
    else prompts.at(-1)!.push(part);
  });
  return prompts;
}

/** The words that are left once the prompts are set aside, or all of them if the prompts are not there. */
export function answerIn({ input, output }: Printout, prompts?: Prompts): string {
  const words = wordsOf(output);
  if (!prompts) return words;
  const [first, ...between] = prompts.map((parts) =>
    wordsOf(parts.map((part) => (typeof part === 'number' ? input[part] : part)).join('')),
  );
  const last = between.pop()!;
  if (!words.startsWith(first) || !words.slice(first.length).endsWith(last)) return words;
  let rest = words.slice(first.length, words.length - last.length);
  for (const prompt of between.filter(Boolean)) {
    if (!rest.includes(prompt)) return words;
    rest = rest.replace(prompt, ' ');
  }
  return wordsOf(rest);
}

/** Texts and numbers in turn, starting and ending with a text. An expression that is printed back is one number. */
function partsOf({ input, output }: Printout): string[] {
  const expressions = input
    .filter((item) => /.[-+*)]/.test(item))
    .map((item) => item.replace(/[+*()]/g, '\\$&'));
  return wordsOf(output).split(new RegExp(`(${[...expressions, NUMERAL].join('|')})`));
}

function textIn(parts: string[]): string {
  return parts.filter((_, at) => at % 2 === 0).join('0');
}

/** The largest group of runs that printed the same texts. */
function likeliest<Run extends { parts: string[] }>(runs: Run[]): Run[] {
  const texts = runs.map(({ parts }) => textIn(parts));
  const groups = texts.map((text) => runs.filter((_, i) => texts[i] === text));
  return groups.reduce((best, group) => (group.length >= best.length ? group : best), []);
}
