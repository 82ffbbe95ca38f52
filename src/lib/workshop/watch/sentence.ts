import type { Part, Sentence, Values } from '../../language/speaker.ts';
import type { Moment } from '../../trace/moment.ts';
import { explainCrash } from '../check/explain.ts';
import type { Language } from '../program.ts';
import type { WorkshopKey, WorkshopSpeaker } from '../words/index.ts';
import { contentsOf } from './draw/arrays.ts';
import { fieldOf, LINK, STATE } from './heap.ts';
import type { Lists } from './lists.ts';
import {
  cellTextOf,
  viewOf,
  type Blame,
  type Fact,
  type Plain,
  type ProgramStep,
  type ShownArray,
  type Sight,
} from './step.ts';

const MOST_READS_SAID = 3;
const MOST_PRINTED_SAID = 30;

/** How a pointer to no node is written. A `std::list` has none of its own: it is empty, or an iterator is at its end. */
export function nothingIn(source: string, language: Language): string {
  return language === 'cpp' && /\b(forward_)?list\s*</.test(source)
    ? '∅'
    : { cpp: 'nullptr', c: 'NULL', py: 'None' }[language];
}

/** Words what a step did. The timeline must be at that step. */
export class Narrator {
  private readonly step: ProgramStep;
  private readonly sight: Sight;

  constructor(
    private readonly moment: Moment,
    private readonly lists: Lists,
    private readonly speaker: WorkshopSpeaker,
    private readonly language: Language,
    private readonly nothing: string,
  ) {
    ({ step: this.step, sight: this.sight } = viewOf(moment));
  }

  sentence(): Sentence {
    const { step } = this;
    const [first] = step.facts;
    const given =
      first?.kind === 'enter'
        ? step.facts.filter(
            (fact) => fact.kind === 'value' && fact.value !== null && typeof fact.value !== 'object',
          )
        : [];
    const told = step.facts
      .filter((fact) => !given.includes(fact))
      .map((fact) => this.fact(fact, given))
      .filter((clause) => clause.length > 0);
    // A call, a return or a loop's counter comes before what the line reads.
    const early = Number(
      first?.kind === 'enter' ||
        first?.kind === 'return' ||
        (first?.kind === 'value' && Boolean(first.isFirst)),
    );
    const clauses = step.end
      ? this.ending(step.end)
      : [...told.slice(0, early), ...this.reads(), ...told.slice(early)];
    if (step.facts.length === 0 && !step.end) clauses.push(this.idle());
    const gap = this.speaker.lang === 'zh' ? [] : [{ text: ' ' }];
    return clauses.flatMap((clause, at) => (at ? [...gap, ...clause] : clause));
  }

  /** Each variable in sight, with its value in short. */
  variables(): { name: string; text: string; isChanged: boolean }[] {
    const { facts, values } = this.step;
    const all = this.sight.names.map((name, at) => ({
      name,
      text: this.plain(values[at]),
      isChanged: facts.some((fact) => fact.kind === 'value' && fact.name === name),
    }));
    // The ends of lists are in the picture, so they come last.
    const isEnd = ({ name, text }: (typeof all)[number]): number =>
      Number(name.includes('.') && text.startsWith('→'));
    return all.sort((a, b) => isEnd(a) - isEnd(b));
  }

  private plain(value: Plain): string {
    if (value === null) return '?';
    if (typeof value !== 'object') return typeof value === 'number' ? String(value).replace('-', '−') : value;
    if (value.link < 0) return value.link === LINK.null ? this.nothing : '?';
    return `→ ${this.isFreed(value.link) ? this.speaker.text('watch.freed') : this.nodeValue(value.link).text}`;
  }

  private say(key: WorkshopKey, values?: Values): Sentence {
    return this.speaker.say(key, values);
  }

  private idle(): Sentence {
    const next = this.moment.at(this.moment.index + 1);
    const coming = next && viewOf(next).step;
    if (coming?.kind !== 'line' || coming.line === this.step.line)
      return this.say('watch.idle', { line: this.step.line });
    return this.say('watch.idle-then', { line: this.step.line, next: coming.line });
  }

  private reads(): Sentence[] {
    const { reads, writes } = this.step;
    const only = [...new Map(reads.map((cell) => [String(cell), cell])).values()].filter(
      (cell) => !writes.some((written) => String(written) === String(cell)),
    );
    if (only.length === 0) return [];
    if (only.length > MOST_READS_SAID) {
      const names = [...new Set(only.map(([level]) => this.array(level).name))].join(', ');
      return [this.say('watch.reads-many', { names })];
    }
    const cells = only.flatMap(([level, index], at) => [
      { text: `${at ? ', ' : ''}${this.cellName(level, index)}\u00a0=\u00a0` },
      this.cell(level, this.array(level).cells.digitAt(index)),
    ]);
    return [this.say('watch.reads', { cells })];
  }

  private fact(fact: Fact, given: Fact[]): Sentence {
    if (fact.kind === 'enter' && given.length > 0) {
      const values = given
        .flatMap((each) =>
          each.kind === 'value' ? `${each.name}\u00a0=\u00a0${this.plain(each.value)}` : [],
        )
        .join(', ');
      return this.say('watch.enter-with', { name: fact.name, values });
    }
    switch (fact.kind) {
      case 'enter':
      case 'return':
        return fact.name.startsWith('<')
          ? this.say('watch.return-top')
          : this.say(`watch.${fact.kind}`, { name: fact.name });
      case 'value':
        return this.assignment(fact.name, fact.value);
      case 'cell': {
        const { level, index, before } = fact;
        const [name, now] = [this.cellName(level, index), this.array(level).cells.digitAt(index)];
        const value = this.cell(level, now);
        if (before === undefined) return this.say('watch.becomes', { name, value });
        return this.say(before === now ? 'watch.stays' : 'watch.changes', {
          name,
          value,
          before: this.cell(level, before),
        });
      }
      case 'holds': {
        const array = this.array(fact.level);
        const name = array.name;
        if (array.cells.length === 0) return this.say('watch.unused', { name });
        return this.say('watch.holds', {
          name,
          cells: { text: contentsOf(array, this.speaker), role: array.role },
        });
      }
      case 'cleared':
        return this.say('watch.cleared', { name: this.array(fact.level).name });
      case 'shrunk':
        return this.say('watch.shrunk', { name: this.array(fact.level).name, count: fact.length });
      case 'made':
      case 'freed': {
        const value = this.nodeValue(fact.node);
        return this.say(
          fact.kind === 'made' && value.text === '?' ? 'watch.node.made-blank' : `watch.node.${fact.kind}`,
          { value },
        );
      }
      case 'node-value': {
        const [name, value] = [this.holderOf(fact.node), this.nodeValue(fact.node)];
        return name
          ? this.say('watch.node.value-at', { name, value })
          : this.say('watch.node.value', { value });
      }
      case 'link':
        return this.link(fact);
      case 'printed': {
        const text = fact.text.trim().replace(/\s+/g, ' ');
        if (!text) return this.say(fact.text.includes('\n') ? 'watch.printed-line' : 'watch.printed-space');
        return this.say('watch.printed', {
          text: text.length > MOST_PRINTED_SAID ? `${text.slice(0, MOST_PRINTED_SAID)}…` : text,
        });
      }
    }
  }

  /** Two nodes that are pointed at each other in one step get one clause. */
  private link(fact: Fact & { kind: 'link' }): Sentence {
    const { node, field, link } = fact;
    const { facts } = this.step;
    const reply =
      link === node
        ? -1
        : facts.findIndex((each) => each.kind === 'link' && each.node === link && each.link === node);
    if (reply >= 0)
      return reply < facts.indexOf(fact)
        ? []
        : this.say('watch.node.joined', { node: this.target(node), target: this.target(link) });
    if (link < 0)
      return this.say('watch.node.unlink', { field, node: this.target(node), value: this.plain({ link }) });
    return this.say(link === node ? 'watch.node.loop' : 'watch.node.link', {
      field,
      node: this.target(node),
      target: this.target(link),
    });
  }

  private holderOf(node: number, except?: string): string | undefined {
    return [...this.lists.pointers, ...this.sight.holders].find(
      ([name, link]) => link === node && name !== except,
    )?.[0];
  }

  private assignment(name: string, value: Plain): Sentence {
    const text = this.plain(value);
    if (text === '?') return this.say('watch.unset', { name });
    if (typeof value === 'object' && value && value.link >= 0)
      return this.say('watch.moves', { name, target: this.target(value.link, name) });
    return this.say('watch.becomes', { name, value: isCarry(name) ? { text, role: 'carry' } : text });
  }

  private ending({ crash, isCut, isRight, blame }: NonNullable<ProgramStep['end']>): Sentence[] {
    const steps = this.moment.index;
    if (isCut) return [this.say('watch.end.cut', { steps })];
    if (crash?.kind === 'loop') return [this.say('watch.end.endless', { steps })];
    if (crash) {
      const [why] = explainCrash(crash, this.language);
      return [this.say('watch.end.crash'), this.say(why.key, why.values)];
    }
    const isUnwritten = blame?.index !== undefined && blame.step === undefined;
    if (blame)
      return [
        this.say('watch.end.wrong'),
        this.blame(blame),
        ...(isUnwritten ? [this.say('watch.blame.never')] : []),
      ];
    return [this.say(isRight ? 'watch.end.right' : 'watch.end')];
  }

  private blame({ kind, name, index, wanted = '', got = '' }: Blame): Sentence {
    const place = name ? `${name}[${index}]` : this.speaker.text('watch.blame.node');
    const [cell] = this.step.reads;
    const short = (digits: string): string => (digits.length > 20 ? `${digits.slice(0, 20)}…` : digits);
    return this.say(`watch.blame.${kind}`, {
      place,
      wanted: short(wanted),
      got: { text: short(got), role: cell && this.array(cell[0]).role },
    });
  }

  private array(level: number): ShownArray {
    return this.sight.arrays.find((array) => array.level === level)!;
  }

  private cellName(level: number, index: number): string {
    return `${this.array(level).name}[${index}]`;
  }

  private cell(level: number, value: number): Part {
    const { isText, role } = this.array(level);
    return { text: cellTextOf(value, isText) ?? '?', role };
  }

  private nodeValue(node: number): Part {
    const role = this.lists.lists.find(({ nodes }) => nodes.includes(node))?.role;
    return { text: cellTextOf(fieldOf(this.sight.heap, node, 'value')) ?? '?', role };
  }

  private isFreed(node: number): boolean {
    return fieldOf(this.sight.heap, node, 'state') === STATE.freed;
  }

  /** A node is known by its value, or else by a pointer to it other than the one that is `moving`. */
  private target(link: number, moving?: string): Sentence {
    if (this.isFreed(link)) return this.say('watch.target.freed');
    const value = this.nodeValue(link);
    if (value.text !== '?') return this.say('watch.target', { value });
    const name = this.holderOf(link, moving);
    return name ? this.say('watch.target.at', { name }) : this.say('watch.target.blank');
  }
}

export function isCarry(name: string): boolean {
  return name === 'carry' || name === 'borrow';
}
