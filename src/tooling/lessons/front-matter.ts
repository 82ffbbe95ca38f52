import { parseDocument } from 'yaml';
import type { Heading } from '../../lib/course/lesson.ts';
import { LessonError } from './lesson-error.ts';

export interface FrontMatter extends Heading {
  needs: string[];
  routines: string[];
}

const FRONT = /^---\n([^]*?\n)---[ \t]*(?:\n|$)/;
const TEXTS = ['title', 'summary'];
const LISTS = ['needs', 'routines'];

/** In `body`, the front matter's lines are left blank, so that line numbers still hold. */
export function readFrontMatter(text: string, isTranslation: boolean): { front: FrontMatter; body: string } {
  const match = FRONT.exec(text);
  if (!match)
    throw new LessonError(1, 'The file starts with its title and summary, between two lines of ---.');
  const document = parseDocument(match[1]);
  const [error] = document.errors;
  if (error) {
    const cause = error.message.split(' at line')[0];
    throw new LessonError(
      1 + (error.linePos?.[0].line ?? 1),
      `${cause}. Text with a colon in it needs quotes.`,
    );
  }
  const given = { ...document.toJS() };
  const allowed = isTranslation ? TEXTS : [...TEXTS, ...LISTS];
  const fail = (name: string, message: string): never => {
    throw new LessonError(lineOfField(text, name), message);
  };
  for (const name of Object.keys(given))
    if (!allowed.includes(name)) fail(name, `“${name}” is not one of ${allowed.join(', ')}.`);
  for (const name of TEXTS)
    if (typeof given[name] !== 'string' || !given[name].trim()) fail(name, `“${name}” needs some text.`);
  for (const name of LISTS) {
    given[name] ??= [];
    if (!Array.isArray(given[name]) || given[name].some((each) => typeof each !== 'string'))
      fail(name, `“${name}” is a list of names, such as [one, another].`);
  }
  return { front: given, body: text.replace(FRONT, (front) => front.replace(/[^\n]/g, '')) };
}

export function lineOfField(text: string, name: string): number {
  return Math.max(text.split('\n').findIndex((line) => line.startsWith(`${name}:`)) + 1, 1);
}
