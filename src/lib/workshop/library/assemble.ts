/** Puts parts together as one file, each under a comment that says whose it is. */
import type { Definition } from './definitions.ts';
import { namesOf, usesOf, type Part, type Shelf } from './shelf.ts';
import { COMMENT } from './tokens.ts';

/** A learner's answer, ready to stand in for ours. */
export interface Adopted {
  texts: string[];
  /** The names on the shelf that it calls. */
  needs: string[];
  includes: string[];
}

/** By task. A task that was passed by a program of another shape is there, with nothing adopted. */
export type Answers = Map<string, Adopted | undefined>;

/** The same in every task, since the compiler prepares each new set of headers afresh. */
export const INCLUDES = ['algorithm', 'iostream', 'string', 'vector'].map((name) => `#include <${name}>`);
const GAP = { cpp: '\n\n', py: '\n\n\n' };

/** A task's whole program. The starter is given every earlier routine that the solution calls. */
export function programOf(
  shelf: Shelf,
  task: string,
  form: 'starter' | 'solution',
  answers: Answers = new Map(),
): string {
  const code = shelf.tasks.get(task)!;
  const first = shelf.parts.findIndex((part) => part.task === task);
  const parts = neededOf(shelf.parts.slice(0, first), usesOf([...code.starter, ...code.solution]), answers);
  const own = textsOf(code[form]);
  if (parts.length > 0) own[0] = `${ruleOf(shelf, 'This task')}\n\n${own[0]}`;
  return fileOf(shelf, parts, answers, own);
}

/** Everything from the tasks that were passed, and what that calls. */
export function libraryFileOf(shelf: Shelf, answers: Answers): string {
  const earned = shelf.parts.filter(({ task }) => answers.has(task));
  const parts = neededOf(shelf.parts, namesOf(earned.flatMap(({ definitions }) => definitions)), answers);
  const gapsWhere = (isYours: boolean): string[] =>
    parts
      .filter(({ task, isAnswer }) => isAnswer && isYours === Boolean(answers.get(task)))
      .flatMap(({ task }) => shelf.tasks.get(task)!.gaps);
  const heading = headingOf(COMMENT[shelf.language], {
    'Your routines': gapsWhere(true),
    "Longhand's, in place of yours": gapsWhere(false),
    'Tasks still open': [...shelf.tasks.keys()].filter((task) => !answers.has(task)),
  });
  return `${heading}\n\n${fileOf(shelf, parts, answers, [])}`;
}

export function headingOf(comment: string, lists: Record<string, string[]>): string {
  const lines = Object.entries(lists).flatMap(
    ([label, names]) => `${label}: ${names.join(', ') || 'none'}.`.match(/\S.{0,90}(?= |$)/g) ?? [],
  );
  return ['Your big-number library, from the Longhand workshop.', ...lines]
    .map((line) => `${comment} ${line}`)
    .join('\n');
}

function neededOf(parts: Part[], names: string[], answers: Answers): Part[] {
  const wanted = new Set(names);
  return [...parts]
    .reverse()
    .filter((part) => {
      if (!namesOf(part.definitions).some((name) => wanted.has(name))) return false;
      for (const name of adoptedFor(part, answers)?.needs ?? usesOf(part.definitions)) wanted.add(name);
      return true;
    })
    .reverse();
}

function fileOf(shelf: Shelf, parts: Part[], answers: Answers, ending: string[]): string {
  const blocks: string[] = [];
  if (shelf.language === 'cpp') {
    const extra = parts.flatMap((part) => adoptedFor(part, answers)?.includes ?? []);
    blocks.push([...new Set([...INCLUDES, ...extra]), 'using namespace std;'].join('\n'));
  }
  let above = '';
  for (const part of parts) {
    const [first, ...rest] = adoptedFor(part, answers)?.texts ?? textsOf(part.definitions);
    const owner = ownerOf(part, answers);
    blocks.push(owner === above ? first : `${ruleOf(shelf, owner)}\n\n${first}`, ...rest);
    above = owner;
  }
  return `${[...blocks, ...ending].join(GAP[shelf.language])}\n`;
}

function ownerOf({ task, isAnswer }: Part, answers: Answers): string {
  if (!isAnswer || !answers.has(task)) return "Longhand's";
  if (answers.get(task)) return `Yours, from the task "${task}"`;
  return `Longhand's, since your program for "${task}" has another shape`;
}

const adoptedFor = ({ task, isAnswer }: Part, answers: Answers): Adopted | undefined =>
  isAnswer ? answers.get(task) : undefined;
const textsOf = (definitions: Definition[]): string[] => definitions.map(({ text }) => text);
const ruleOf = ({ language }: Shelf, label: string): string => `${COMMENT[language]} ---- ${label} ----`;
