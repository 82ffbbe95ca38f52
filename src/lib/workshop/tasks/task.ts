/** A task as the build hands it to the page: plain data, with no HTML in it. */
import type { Content, Heading, Lang } from '../../course/lesson.ts';
import type { Language } from '../program.ts';

/** The languages in which each task has a starter of its own and a solution. */
export const TAUGHT = ['cpp', 'py'] as const;
export type Taught = (typeof TAUGHT)[number];

/** What the index knows of a task without loading it. */
export interface TaskOutline {
  name: string;
  /** The slug of the lesson that teaches it. */
  lesson: string;
  /** English stands in for a translation that is missing, here and in `texts`. */
  headings: Record<Lang, Heading>;
}

/** Both are shown by the course's `Prose`. */
export interface TaskText {
  statement: Content[];
  /** From the gentlest to the plainest. */
  hints: Content[][];
}

export interface Task extends TaskOutline {
  texts: Record<Lang, TaskText>;
  /** Whole programs, built on our own routines. `starterFor` gives one that is built on the learner's. */
  starters: Record<Language, string>;
  solutions: Record<Taught, string>;
}
