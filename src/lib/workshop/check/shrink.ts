import { limitsFor, type Input } from './checks.ts';
import { isEndless, type Examiner, type Trial } from './examiner.ts';
import { bySize } from './inputs.ts';
import { isAllowed } from './items.ts';

/** Shrinking may spend this much. A run costs 1, and more if it is long or does not end. */
const BUDGET = 600;
const ENDLESS_COST = 40;
const TIMED_COST = 25;

/** Goes on to any smaller input that fails, in whatever way, until none does or the budget is spent. */
export async function shrink(examiner: Examiner, failure: Trial): Promise<Trial> {
  const { checks } = examiner;
  const tried = new Set<string>();
  let budget = BUDGET;

  async function smallerFailure({ input }: Trial, isHasty: boolean): Promise<Trial | undefined> {
    for (const next of neighboursOf(input)) {
      if (budget <= 0) break;
      const text = next.join(' ');
      if (tried.has(text) || !isAllowed(checks, next) || bySize(next, input) >= 0) continue;
      tried.add(text);
      const trial = await examiner.try(next, isHasty);
      budget -= limitsFor(text, checks).seconds ? TIMED_COST : isEndless(trial.crash) ? ENDLESS_COST : 1;
      if (!trial.isRight) return trial;
    }
    return undefined;
  }

  // Haste would make a slow program look endless, so it is only for one that is known to be.
  const isHasty = failure.crash?.kind === 'loop';
  let smallest = failure;
  for (let next; (next = await smallerFailure(smallest, isHasty));) smallest = next;
  const confirmed = await examiner.try(smallest.input);
  return confirmed.isRight ? failure : confirmed;
}

/** Inputs that are much like this one, the boldest changes first. Some are not smaller, or not allowed. */
function* neighboursOf(input: Input): Generator<Input> {
  function* eachItem(change: (text: string) => Iterable<string>): Generator<Input> {
    for (const [at, text] of input.entries())
      for (const changed of change(text)) yield input.map((other, i) => (i === at ? changed : other));
  }
  yield* eachItem(() => ['0', '1']);
  const longest = Math.max(...input.map((text) => text.length));
  for (let width = Math.ceil(longest / 2); width >= 1; width = width > 4 ? Math.ceil(width / 2) : width - 1) {
    // Cutting the same columns from all items keeps equal lengths equal, and carries where they were.
    for (let end = 0; end < longest; end += width) yield input.map((text) => cut(text, end, width));
    yield* eachItem(function* (text) {
      for (let end = 0; end < text.length; end += width > 4 ? width : 1) yield cut(text, end, width);
    });
  }
  yield* eachItem(lessened);
  yield [...input].reverse();
  for (let end = 1; end <= longest; end++)
    for (const digit of '01')
      yield input.map((text) => text.replace(new RegExp(`\\d(?=.{${end - 1}}$)`), digit));
}

/** Takes out `width` characters, leaving the last `end`. */
function cut(text: string, end: number, width: number): string {
  const stop = Math.max(text.length - end, 0);
  return text.slice(0, Math.max(stop - width, 0)) + text.slice(stop);
}

function* lessened(text: string): Generator<string> {
  for (const { 0: whole, 1: inside, index } of text.matchAll(/\(([^()]*)\)/g))
    for (const part of ['1', inside]) yield text.slice(0, index) + part + text.slice(index + whole.length);
  if (/^\d{2,15}$/.test(text))
    for (let step = Math.floor(Number(text) / 2); step >= 1; step = Math.floor(step / 2))
      yield String(Number(text) - step);
  for (const { 0: mark, index } of text.matchAll(/[1-9]/g))
    for (const digit of [0, 1, Number(mark) >> 1, Number(mark) - 1])
      yield text.slice(0, index) + digit + text.slice(index + 1);
}
