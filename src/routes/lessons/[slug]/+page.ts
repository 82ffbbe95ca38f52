import { error } from '@sveltejs/kit';
import type { Content, Lang, Outline } from '../../../lib/course/lesson.ts';
import { LESSONS, outlineOf } from '../../../lib/course/outline.ts';

/** Each file is a chunk of its own, fetched only by its own page. */
const FILES = import.meta.glob<Content[]>('../../../../lessons/*/??.md', { import: 'default' });

interface Data {
  lesson: Outline;
  english: Content[];
  translation: (lang: Lang) => Promise<Content[]>;
}

export function entries(): { slug: string }[] {
  return LESSONS.map(({ slug }) => ({ slug }));
}

export async function load({ params }: { params: { slug: string } }): Promise<Data> {
  const lesson = outlineOf(params.slug) ?? error(404);
  const translation: Data['translation'] = (lang) =>
    FILES[`../../../../lessons/${lesson.folder}/${lang}.md`]();
  return { lesson, english: await translation('en'), translation };
}
