import outlines from 'virtual:lessons';
import type { RoutineName } from '../routines/routine.ts';
import type { Heading, Lang, Outline } from './lesson.ts';

/** The course, in order. */
export const LESSONS: Outline[] = outlines;

export function outlineOf(slug: string): Outline | undefined {
  return LESSONS.find((lesson) => lesson.slug === slug);
}

/** A lesson's heading in the reader's language, or else in English. */
export function headingOf({ headings }: Outline, wanted: Lang): Heading & { lang: Lang } {
  const heading = headings[wanted];
  return heading ? { ...heading, lang: wanted } : { ...headings.en, lang: 'en' };
}

/** The lesson that teaches a routine. A method that no lesson names goes with the others of its operation. */
export function lessonFor(
  routine: RoutineName,
  lang: Lang = 'en',
): { slug: string; title: string } | undefined {
  const family = `${routine.split('-')[0]}-`;
  const lesson =
    LESSONS.find(({ routines }) => routines.includes(routine)) ??
    LESSONS.find(({ routines }) => routines.some((name) => name.startsWith(family)));
  return lesson && { slug: lesson.slug, title: headingOf(lesson, lang).title };
}
