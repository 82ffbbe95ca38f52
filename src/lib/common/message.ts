import type { MessageKey } from '../language/en/index.ts';

/** Something to tell the reader, kept as data so that it can be worded in any language later. */
export interface Message {
  key: MessageKey;
  values?: Record<string, string | number>;
}
