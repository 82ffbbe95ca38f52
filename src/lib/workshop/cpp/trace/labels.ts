import type { TracedLine, TracedValue } from '../../program.ts';
import type { Cells } from './cells.ts';

/** A name such as `a.digits`. Each is made once, so that a step builds no text and looks nothing up. */
export interface Label {
  text: string;
  parts: Map<string | number, Label>;
  value?: TracedValue;
  told?: TracedValue;
  seenAt: number;
  /** For a pointer, the array that it pointed into last. */
  cells?: Cells;
  /** For an array of rows, where it is, and the rows used most lately. */
  rows?: { address: number; recent: number[] };
}

/** The names in sight, and what the page has been told of them. */
export class Labels {
  private readonly all = new Map<string, Label>();
  private count = 0;
  private before: Label[] = [];
  private now: Label[] = [];

  named(text: string): Label {
    if (!this.all.has(text)) this.all.set(text, { text, parts: new Map(), seenAt: -1 });
    return this.all.get(text)!;
  }

  /** A member or an element. A base class has no name, and the members of `this` go by their own. */
  part(owner: Label, key: string | number): Label {
    if (key === '' && !owner.text.endsWith('->')) return owner;
    let part = owner.parts.get(key);
    if (part) return part;
    const { text } = owner;
    if (key === '') part = this.named(text.slice(0, -2));
    else if (typeof key === 'number') part = this.named(`${text}[${key}]`);
    else if (key === '*' || key === '->')
      part = this.named(key === '*' ? `*${text}` : text === 'this' ? text : `${text}->`);
    else part = this.named(text === 'this' ? key : text.endsWith('->') ? text + key : `${text}.${key}`);
    owner.parts.set(key, part);
    return part;
  }

  /** Of two variables with one name, the later hides the earlier. */
  show(label: Label, value: TracedValue): void {
    if (label.seenAt !== this.count) this.now.push(label);
    label.seenAt = this.count;
    label.value = value;
  }

  report(line: TracedLine): void {
    for (const label of this.before) {
      if (label.seenAt === this.count) continue;
      (line.gone ??= []).push(label.text);
      label.told = undefined;
    }
    for (const label of this.now) {
      if (label.value === label.told) continue;
      (line.set ??= {})[label.text] = label.told = label.value!;
    }
    this.before = this.now;
    this.now = [];
    this.count++;
  }
}
