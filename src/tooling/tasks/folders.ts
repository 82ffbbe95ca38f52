import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CHOICES } from '../../lib/common/options.ts';
import type { Heading, Lang } from '../../lib/course/lesson.ts';
import { programOf } from '../../lib/workshop/library/assemble.ts';
import { ProgramError, Shelf } from '../../lib/workshop/library/shelf.ts';
import { TAUGHT, type Task, type TaskText } from '../../lib/workshop/tasks/task.ts';
import { LessonError } from '../lessons/lesson-error.ts';
import { readText } from './text.ts';

interface Placing {
  name: string;
  order: number;
  lesson: string;
}

/** Hands a file's text to `use`, and puts the file's path on whatever is wrong with it. */
type Open = <Result>(file: string, use: (text: string) => Result | Promise<Result>) => Promise<Result>;

/** Reads every task, in order. The first thing wrong is thrown, with its file. */
export async function readTasks(root: string, lessonsRoot: string): Promise<Task[]> {
  const open = openerOf(root);
  const skeleton = await open('skeleton.c', (text) => text);
  const shelves = { cpp: new Shelf('cpp'), py: new Shelf('py') };
  const tasks: Task[] = [];
  for (const { name, lesson } of await placingsIn(root, lessonsRoot)) {
    for (const language of TAUGHT)
      await open(`${name}/program.${language}`, (text) => shelves[language].add(name, text));
    const programs = (form: 'starter' | 'solution'): Task['solutions'] => ({
      cpp: programOf(shelves.cpp, name, form),
      py: programOf(shelves.py, name, form),
    });
    const starters = { ...programs('starter'), c: skeleton };
    tasks.push({ name, lesson, ...(await wordsOf(root, name)), starters, solutions: programs('solution') });
  }
  return tasks;
}

function openerOf(root: string): Open {
  return async (file, use) => {
    const path = `${basename(root)}/${file}`;
    if (!existsSync(join(root, file))) throw new Error(`${path}: This file is missing.`);
    try {
      return await use(readFileSync(join(root, file), 'utf8').replace(/^\uFEFF|\r/g, ''));
    } catch (cause) {
      if (!(cause instanceof Error)) throw cause;
      const line = cause instanceof LessonError || cause instanceof ProgramError ? `:${cause.line}` : '';
      throw new Error(`${path}${line}: ${cause.message}`, { cause });
    }
  };
}

async function placingsIn(root: string, lessonsRoot: string): Promise<Placing[]> {
  const slugs = readdirSync(lessonsRoot).map((folder) => folder.replace(/^\d+-/, ''));
  const placings: Placing[] = [];
  for (const entry of readdirSync(root, { withFileTypes: true })) {
    const { name } = entry;
    if (!entry.isDirectory() || name.startsWith('.')) continue;
    if (!/^[a-z\d]+(-[a-z\d]+)*$/.test(name))
      throw new Error(`${basename(root)}/${name}: Name a task’s folder like add-list, in small letters.`);
    await openerOf(root)(`${name}/task.json`, (text) => {
      const { order, lesson, ...rest } = { ...JSON.parse(text) };
      const [stray] = Object.keys(rest);
      const rival = placings.find((other) => other.order === order);
      if (stray !== undefined) throw new Error(`“${stray}” is not one of order, lesson.`);
      if (typeof order !== 'number') throw new Error('“order” is a number, such as 30.');
      if (rival) throw new Error(`The task “${rival.name}” already has the order ${order}.`);
      if (!slugs.includes(lesson)) throw new Error(`“lesson” is one of ${slugs.join(', ')}.`);
      placings.push({ name, order, lesson });
    });
  }
  return placings.sort((a, b) => a.order - b.order);
}

async function wordsOf(root: string, name: string): Promise<Pick<Task, 'headings' | 'texts'>> {
  const files = readdirSync(join(root, name)).filter((file) => /^[^.].*\.md$/.test(file));
  const headings = {} as Record<Lang, Heading>;
  const texts = {} as Record<Lang, TaskText>;
  for (const file of new Set(['en.md', ...files]))
    await openerOf(root)(`${name}/${file}`, async (source) => {
      const lang = CHOICES.lang.find((each) => file === `${each}.md`);
      if (!lang) throw new Error(`Name it after a language: ${CHOICES.lang.join(', ')}.`);
      ({ heading: headings[lang], text: texts[lang] } = await readText(source, lang));
      const [found, wanted] = [texts[lang].hints.length, texts.en.hints.length];
      if (found !== wanted) throw new Error(`It needs as many hints as en.md: ${wanted}, not ${found}.`);
    });
  for (const lang of CHOICES.lang) {
    headings[lang] ??= headings.en;
    texts[lang] ??= texts.en;
  }
  return { headings, texts };
}
