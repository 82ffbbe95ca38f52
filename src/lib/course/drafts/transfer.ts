/** The drafts' part of the progress file. The lessons fetch this only to export or import. */
import type { Message } from '../../common/message.ts';
import { decode, encode } from '../../site/store.ts';
import { DRAFTS } from './draft.ts';
import { shelf } from './shelf.ts';

export function exportDrafts(): unknown {
  const drafts = shelf.all();
  return Object.keys(drafts).length > 0 ? JSON.parse(encode(DRAFTS, drafts)) : undefined;
}

/** Takes all of them or, with `trouble`, none. */
export function importDrafts(part: unknown): { said?: Message[]; trouble?: 'damaged' | 'newer' } {
  const { data, trouble } = decode(DRAFTS, JSON.stringify(part));
  if (!data) return { trouble };
  const { count, isKept } = shelf.add(data);
  const added: Message = { key: 'course.drafts.added', values: { count } };
  return { said: isKept ? [added] : [added, { key: 'course.drafts.unkept' }] };
}
