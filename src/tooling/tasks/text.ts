import type { Content, Heading, Lang } from '../../lib/course/lesson.ts';
import type { TaskText } from '../../lib/workshop/tasks/task.ts';
import { readContent } from '../lessons/content.ts';
import { readFrontMatter } from '../lessons/front-matter.ts';
import { LessonError } from '../lessons/lesson-error.ts';

/** A task's Markdown: its title and summary, its statement, and each hint after a line `::hint`. */
export async function readText(source: string, lang: Lang): Promise<{ heading: Heading; text: TaskText }> {
  const { front, body } = readFrontMatter(source, true);
  const sections: Content[][] = [];
  let line = 1;
  for (const section of body.split(/^::hint[ \t]*$/m)) {
    // Blank lines stand in for what came before, so that an error's line is the file's.
    const { content, ids } = await readContent('\n'.repeat(line - 1) + section, lang);
    if (content.length === 0)
      throw new LessonError(line, sections.length > 0 ? 'This hint is empty.' : 'The statement is missing.');
    if (ids.length > 0) throw new LessonError(line, `The exercise “${ids[0]}” belongs in a lesson.`);
    sections.push(content);
    line += section.split('\n').length - 1;
  }
  const [statement, ...hints] = sections;
  if (hints.length === 0) throw new LessonError(line, 'A task needs a hint, after a line ::hint.');
  return { heading: { title: front.title, summary: front.summary }, text: { statement, hints } };
}
