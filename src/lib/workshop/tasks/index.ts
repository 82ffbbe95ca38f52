import { loaders, outlines } from 'virtual:tasks';
import type { Task, TaskOutline } from './task.ts';

export type { Task, TaskOutline, TaskText, Taught } from './task.ts';

/** The tasks, in order. */
export const TASKS: TaskOutline[] = outlines;

export async function loadTask(name: string): Promise<Task> {
  const load = loaders.get(name);
  if (!load) throw new Error(`There is no task called “${name}”.`);
  return (await load()).default;
}
