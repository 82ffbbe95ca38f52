import { error } from '@sveltejs/kit';
import { checksOf, sampleOf } from '../../../lib/workshop/check/index.ts';
import { loadTask, TASKS, type Task } from '../../../lib/workshop/tasks/index.ts';

interface Data {
  task: Task;
  sample: { input: string; wanted: string };
}

export function entries(): { task: string }[] {
  return TASKS.map(({ name }) => ({ task: name }));
}

export async function load({ params }: { params: { task: string } }): Promise<Data> {
  if (!TASKS.some(({ name }) => name === params.task)) error(404);
  const [task, checks] = await Promise.all([loadTask(params.task), checksOf(params.task)]);
  return { task, sample: sampleOf(checks) };
}
