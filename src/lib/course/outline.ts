import outlines from 'virtual:lessons';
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

/** The lesson that teaches a routine. */
export function lessonFor(routine: string, lang: Lang = 'en'): { slug: string; title: string } | undefined {
  const lesson = LESSONS.find(({ routines }) => routines.includes(routine));
  return lesson && { slug: lesson.slug, title: headingOf(lesson, lang).title };
}
