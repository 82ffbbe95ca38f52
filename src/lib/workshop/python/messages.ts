import {
  ENDLESS,
  MOST_OUTPUT,
  type Crash,
  type Diagnostic,
  type RunOutcome,
  type TracedLine,
} from '../program.ts';

/** What a worker is told once. `modules` is our own Python, by file name. */
export interface Setup {
  modules: Record<string, string>;
  mostMemory: number;
  mostOutput: number;
}

export type Request =
  | { kind: 'prepare'; source: string }
  | { kind: 'run'; mode: 'counted' | 'timed' | 'traced'; input: string; lines: number; seconds: number };

export interface Replies {
  ready: boolean;
  pulse: boolean;
  failed: string;
  errors: Diagnostic[];
  lines: TracedLine[];
  outcome: RunOutcome;
}
export type Reply = { [Kind in keyof Replies]: { kind: Kind; value: Replies[Kind] } }[keyof Replies];

/** JSON spends up to six characters on a byte of output. */
const LONGEST_REPLY = 8 * MOST_OUTPUT;
const MOST_CELLS = 2 ** 20;

/** Gives a copy of a value that has the right shape and nothing more, or throws. */
type Shape<Value> = (value: unknown) => Value;

function refuse(): never {
  throw new TypeError('Python sent a message of the wrong shape.');
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const flag: Shape<boolean> = (value) => (typeof value === 'boolean' ? value : refuse());
const number: Shape<number> = (value) =>
  typeof value === 'number' && Number.isFinite(value) ? value : refuse();
const cell: Shape<number | null> = (value) => (value === null ? null : number(value));

function whole(least: number, most: number): Shape<number> {
  return (value) =>
    typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most
      ? value
      : refuse();
}

function text(most: number): Shape<string> {
  return (value) => (typeof value === 'string' && value.length <= most ? value : refuse());
}

function oneOf<const Word>(...words: Word[]): Shape<Word> {
  return (value) => words.find((word) => word === value) ?? refuse();
}

function optional<Value>(shape: Shape<Value>): Shape<Value | undefined> {
  return (value) => (value === undefined || value === null ? undefined : shape(value));
}

function list<Item>(item: Shape<Item>, most: number): Shape<Item[]> {
  return (value) => (Array.isArray(value) && value.length <= most ? value.map(item) : refuse());
}

function pair<First, Second>(first: Shape<First>, second: Shape<Second>): Shape<[First, Second]> {
  return (value) => (Array.isArray(value) ? [first(value[0]), second(value[1])] : refuse());
}

function fields<Value>(shapes: { [Key in keyof Value]-?: Shape<Value[Key]> }): Shape<Value> {
  const entries = Object.entries<Shape<unknown>>(shapes);
  return (value) => {
    if (!isRecord(value)) refuse();
    const copy: Record<string, unknown> = {};
    for (const [key, shape] of entries) {
      const field = shape(value[key]);
      if (field !== undefined) copy[key] = field;
    }
    return copy as Value;
  };
}

const words = text(1000);
const name: Shape<string> = (value) => (value === '__proto__' ? refuse() : words(value));
const count = whole(0, Number.MAX_SAFE_INTEGER);
const place = whole(1, MOST_CELLS);
const index = whole(0, MOST_CELLS);

function named<Value>(shape: Shape<Value>): Shape<Record<string, Value>> {
  const entries = list(pair(name, shape), 1000);
  return (value) => (isRecord(value) ? Object.fromEntries(entries(Object.entries(value))) : refuse());
}

const link = (value: unknown): number | 'null' | 'unset' =>
  value === 'null' || value === 'unset' ? value : count(value);

const tracedLine = fields<TracedLine>({
  line: place,
  call: optional(fields({ name, depth: count })),
  set: optional(
    named((value) => {
      if (!isRecord(value)) return typeof value === 'string' ? words(value) : cell(value);
      return 'array' in value ? { array: count(value.array) } : { node: link(value.node) };
    }),
  ),
  gone: optional(list(name, 1000)),
  arrays: optional(
    list(
      fields({
        id: count,
        length: index,
        isText: optional(flag),
        writes: list(pair(index, cell), MOST_CELLS),
      }),
      1000,
    ),
  ),
  reads: optional(list(pair(count, index), 1000)),
  nodes: optional(list(fields({ id: count, value: cell, links: named(link) }), MOST_CELLS)),
  freed: optional(list(count, MOST_CELLS)),
  printed: optional(text(MOST_OUTPUT)),
});

const crash = fields<Crash>({
  kind: oneOf(...ENDLESS, 'index', 'empty', 'null', 'unset', 'division', 'other'),
  line: optional(place),
  name: optional(words),
  index: optional(whole(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER)),
  size: optional(count),
  text: optional(words),
});

const REPLIES: { [Kind in keyof Replies]: Shape<Replies[Kind]> } = {
  ready: flag,
  pulse: flag,
  failed: words,
  errors: list(fields<Diagnostic>({ text: words, line: optional(place), column: optional(place) }), 1),
  lines: list(tracedLine, 10_000),
  outcome: fields<RunOutcome>({
    output: text(MOST_OUTPUT),
    crash: optional(crash),
    usedFiles: optional(flag),
    usedLongIntegers: optional(flag),
  }),
};

/** Reads what the worker sent. A program can send anything in its name, so nothing is taken on trust. */
export function readReply(message: unknown): Reply {
  const whole = text(LONGEST_REPLY)(message);
  const kind = oneOf(...(Object.keys(REPLIES) as (keyof Replies)[]))(whole.slice(0, whole.indexOf(' ')));
  return { kind, value: REPLIES[kind](JSON.parse(whole.slice(kind.length))) } as Reply;
}
