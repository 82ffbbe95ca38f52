import { splitOutside } from './text.ts';

/** One entry, such as `DILocalVariable(name: "a", line: 3)`. Strings have lost their quotes, and references keep their `!`. */
export type Entry = { kind: string } & Partial<Record<string, string>>;

/** A module's debug information. A library's headers make most of it, so an entry is parsed only when it is asked for. */
export class Metadata {
  private readonly texts = new Map<string, string>();
  private readonly parsed = new Map<string, Entry>();

  constructor(lines: string[]) {
    for (const line of lines) {
      const at = line[0] === '!' ? line.indexOf(' = ') : -1;
      if (at > 0) this.texts.set(line.slice(0, at), line.slice(at + 3));
    }
  }

  get(id: string | undefined): Entry | undefined {
    if (id === undefined || this.parsed.has(id)) return this.parsed.get(id!);
    const entry = /^(?:distinct )?!(\w+)\((.*)\)$/.exec(this.texts.get(id) ?? '');
    if (!entry) return undefined;
    const fields = splitOutside(entry[2]).map((field) => {
      const at = field.indexOf(': ');
      return [field.slice(0, at), field.slice(at + 2).replace(/^"(.*)"$/, '$1')];
    });
    this.parsed.set(id, { ...Object.fromEntries(fields), kind: entry[1] });
    return this.parsed.get(id);
  }

  /** The references in a list such as `!{!4, !5}`. */
  list(id: string | undefined): string[] {
    return this.texts.get(id ?? '')?.match(/!\d+/g) ?? [];
  }

  /** Whether the learner wrote this function or variable, as opposed to a library or the compiler. */
  isOwn(entry: Entry | undefined): entry is Entry {
    const isMade = entry?.name === undefined || entry.flags?.includes('DIFlagArtificial');
    return !isMade && this.isInProgram(entry);
  }

  isInProgram(entry: Entry): boolean {
    return /^main\.\w+$/.test(this.get(entry.file)?.filename ?? '');
  }
}
