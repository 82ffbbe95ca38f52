import { readdirSync, readFileSync } from 'node:fs';
import { checkProgram, checksOf } from '../../../src/lib/workshop/check/index.ts';
import type { Language } from '../../../src/lib/workshop/program.ts';
import { loadTask, TASKS } from '../../../src/lib/workshop/tasks/index.ts';
import type { Verdict } from '../../../src/lib/workshop/verdict.ts';
import { cppToolchain } from './cpp.ts';
import { pythonToolchain } from './python.ts';

export interface Entry {
  name: string;
  task: string;
  language: Language;
  source: string;
}

function entryOf(folder: string, name: string, task = name.split('.')[0]): Entry {
  const source = readFileSync(`tests/workshop/${folder}/${name}`, 'utf8');
  return { name, task, language: name.split('.').at(-1) as Language, source };
}

const entriesIn = (folder: string) =>
  readdirSync(`tests/workshop/${folder}`).map((name) => entryOf(folder, name));

/** Programs such as learners write, each with the verdict that it should get. */
export const LISTED = readFileSync('tests/workshop/programs/index.jsonl', 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line))
  .map((row) => ({ ...row, ...entryOf('programs', row.file, row.task) }));
/** Right programs, named TASK.STYLE. */
export const STYLES = entriesIn('styles');
/** Wrong programs, named TASK.MISTAKE. */
export const MISTAKES = entriesIn('mistakes');

const tasks = await Promise.all(TASKS.map(({ name }) => loadTask(name)));
const entriesOf = (part: 'solutions' | 'starters'): Entry[] =>
  tasks.flatMap((task) =>
    Object.entries(task[part]).map(([language, source]) => ({
      name: `${task.name}.${language}`,
      task: task.name,
      language: language as Language,
      source,
    })),
  );
export const SOLUTIONS = entriesOf('solutions');
export const STARTERS = entriesOf('starters');

export function build(source: string, language: Language) {
  return (language === 'py' ? pythonToolchain() : cppToolchain()).build(source, language);
}

const verdicts = new Map<Entry, Promise<Verdict>>();

/** Each program is checked once, however many tests ask. */
export function verdictOn(entry: Entry): Promise<Verdict> {
  const judge = async (): Promise<Verdict> => {
    const built = await build(entry.source, entry.language);
    if ('errors' in built) return { kind: 'not-compiled', runs: 0, errors: built.errors, notes: [] };
    // A real clock would make a verdict depend on the machine. The unit tests judge speed by one of their own.
    return checkProgram(built.program, { ...(await checksOf(entry.task)), timedDigits: undefined });
  };
  if (!verdicts.has(entry)) verdicts.set(entry, judge());
  return verdicts.get(entry)!;
}
