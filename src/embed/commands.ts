import type { Message } from '../lib/common/message.ts';
import { readLink, type Link } from '../lib/player/link.ts';
import { VIEW_NAMES } from '../lib/player/panels/names.ts';

export const PREFIX = 'longhand:';
const NAMES = ['load', 'go', 'next', 'back', 'play', 'pause'] as const;
const LONGEST_QUOTE = 24;

export interface Command {
  name: (typeof NAMES)[number];
  /** Its fields, which are a link's parameters. */
  link: Link;
}

/** A checked command, or what is wrong with it. Messages meant for other scripts give nothing. */
export function readCommand(data: unknown): Command | Message | undefined {
  const { type, ...fields } = (isRecord(data) ? data : {}) as Record<string, unknown>;
  if (typeof type !== 'string' || !type.startsWith(PREFIX)) return undefined;
  const name = NAMES.find((each) => PREFIX + each === type);
  if (!name) {
    const commands = NAMES.map((each) => PREFIX + each).join(', ');
    return { key: 'embed.unknown-command', values: { type: quote(type), commands } };
  }
  if (name !== 'load' && name !== 'go') return { name, link: { options: {}, display: {} } };
  const needed = name === 'load' ? 'q' : 'step';
  if (fields[needed] === undefined) return { key: 'embed.needs', values: { name: needed } };
  const link = readFields(name === 'load' ? fields : { step: fields.step });
  return 'key' in link ? link : { name, link };
}

/** Fields are spelt as in a link and read as one, so the two cannot differ in what they allow. */
function readFields({ q, ...fields }: Record<string, unknown>): Link | Message {
  // A number may have lost digits before it came here.
  if (q !== undefined && typeof q !== 'string') return badValue('q', q);
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  const query = given.map(([name, value]) => [name, spell(value)].map(escapeMarks).join('=')).join('&');
  const { link, complaints } = readLink(query, '', VIEW_NAMES);
  if (complaints.length > 0) return { ...complaints[0], key: 'embed.bad-value' };
  const known = [...Object.keys({ ...link.options, ...link.display }), 'step', 'open'];
  const unknown = given.find(([name]) => !known.includes(name));
  return unknown ? { key: 'embed.unknown-name', values: { name: quote(unknown[0]) } } : { ...link, q };
}

function isRecord(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function spell(value: unknown): string {
  if (typeof value === 'boolean') return value ? '1' : '0';
  if (Array.isArray(value) && value.every((each) => typeof each === 'string')) return value.join(',');
  return typeof value === 'object' && value !== null ? '{…}' : String(value);
}

function escapeMarks(text: string): string {
  return text.replace(/[%&=]/g, encodeURIComponent);
}

function quote(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

function badValue(name: string, value: unknown): Message {
  return { key: 'embed.bad-value', values: { name, value: quote(spell(value)) } };
}
