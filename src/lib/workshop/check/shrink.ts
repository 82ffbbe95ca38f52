import { limitsFor, type Input } from './checks.ts';
import { isEndless, type Examiner, type Trial } from './examiner.ts';
import { bySize } from './inputs.ts';
import { isAllowed } from './items.ts';

/** Shrinking may spend this much. A run costs 1, and more if it is long or does not end. */
const BUDGET = 600;
const ENDLESS_COST = 40;
const TIMED_COST = 25;

/** Gives inputs that are much like one. Some are not smaller, or not allowed. */
type Change = (input: Input) => Iterable<Input>;

/** Goes on to any smaller input that fails, in whatever way, until none does or the budget is spent. */
export async function shrink(examiner: Examiner, failure: Trial): Promise<Trial> {
  const { checks } = examiner;
  const tried = new Set<string>();
  let budget = BUDGET;

  // Haste would make a slow program look endless, so it is only for one that is known to be.
  const isHasty = failure.crash?.kind === 'loop';

  async function smallerFailure({ input }: Trial, change: Change): Promise<Trial | undefined> {
    for (const next of change(input)) {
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

  let smallest = failure;
  for (let before; smallest !== before;) {
    before = smallest;
    for (const change of changesFor(smallest.input))
      for (let next; (next = await smallerFailure(smallest, change));) smallest = next;
  }
  const confirmed = await examiner.try(smallest.input);
  return confirmed.isRight ? failure : confirmed;
}

/** The boldest changes come first, and each is made for as long as it helps. */
function changesFor(input: Input): Change[] {
  const widths: number[] = [];
  for (let width = Math.ceil(longestIn(input) / 2); width >= 1; width = width > 4 ? width >> 1 : width - 1)
    widths.push(width);
  const fill = (digit: string) => (part: string) => part.replace(/\d/g, digit);
  return [
    inEachItem(() => ['0', '1']),
    ...widths.map((width) => inColumns(width, () => '')),
    ...widths.map((width) => inColumns(width, fill('0'))),
    inColumns(1, fill('1')),
    inEachItem(lessened),
    (items) => [[...items].reverse()],
  ];
}

function longestIn(input: Input): number {
  return Math.max(...input.map((text) => text.length));
}

function inEachItem(change: (text: string) => Iterable<string>): Change {
  return function* (input) {
    for (const [at, text] of input.entries())
      for (const changed of change(text)) yield input.map((other, i) => (i === at ? changed : other));
  };
}

/** Changes some columns in all items at once, which keeps equal lengths equal and carries in place, or in one. */
function inColumns(width: number, change: (part: string) => string): Change {
  return function* (input) {
    for (let end = 0; end < longestIn(input); end += width > 4 ? width : 1) {
      const changed = (text: string): string => {
        const stop = Math.max(text.length - end, 0);
        const start = Math.max(stop - width, 0);
        return text.slice(0, start) + change(text.slice(start, stop)) + text.slice(stop);
      };
      yield input.map(changed);
      yield* inEachItem((text) => [changed(text)])(input);
    }
  };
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
