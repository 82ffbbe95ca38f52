import type { Taught } from '../tasks/task.ts';
import { definitionsOf, type Definition } from './definitions.ts';
import { COMMENT, namesIn } from './tokens.ts';

/** Something wrong in a task's program, at a line counted from 1. */
export class ProgramError extends Error {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

/** What a later task can call: a task's answer with the helpers that only it has, or one thing that its starter supplies. */
export interface Part {
  task: string;
  isAnswer: boolean;
  definitions: Definition[];
}

/** One task's own code, in both of its forms. */
export interface TaskCode {
  starter: Definition[];
  solution: Definition[];
  /** The routines that the learner writes. */
  gaps: string[];
}

const NEXT_MARK: Record<string, string> = { end: 'solution', solution: 'starter', starter: 'end' };

export const isGap = ({ text }: Definition): boolean => /(\/\/|#) TODO:/.test(text);
export const namesOf = (definitions: Definition[]): string[] => definitions.flatMap(({ names }) => names);
export const usesOf = (definitions: Definition[]): string[] =>
  definitions.flatMap(({ tokens }) => namesIn(tokens));

/** Our code in one language. Each routine is written once, in the first task that has it. */
export class Shelf {
  /** Each needs only those before it. */
  readonly parts: Part[] = [];
  readonly tasks = new Map<string, TaskCode>();

  constructor(readonly language: Taught) {}

  partWith(name: string): Part | undefined {
    return this.parts.find(({ definitions }) => namesOf(definitions).includes(name));
  }

  /** Tasks are added in their order. */
  add(task: string, program: string): void {
    const [starter, solution] = ['starter', 'solution'].map((form) => this.#read(program, form));
    const gaps = namesOf(starter.filter(isGap));
    if (gaps.length === 0)
      throw new ProgramError(1, 'The starter needs a comment that opens with TODO:, inside a function.');
    if (!namesOf(solution).includes('main') || gaps.includes('main'))
      throw new ProgramError(1, 'The program needs a function main, which the starter supplies whole.');
    const supplied = namesOf(starter).filter((name) => !gaps.includes(name));
    const answer = solution.filter(({ names }) => names.length > 0 && !supplied.includes(names[0]));
    for (const definition of solution.filter(({ names }) => names.length > 0 && names[0] !== 'main')) {
      const [name] = definition.names;
      const owner = this.partWith(name)?.task;
      if (owner) throw new ProgramError(definition.line, `The task “${owner}” already defines “${name}”.`);
      if (definition === answer.at(-1)) this.parts.push({ task, isAnswer: true, definitions: answer });
      if (!answer.includes(definition)) this.parts.push({ task, isAnswer: false, definitions: [definition] });
    }
    this.tasks.set(task, { starter, solution, gaps });
  }

  #read(program: string, form: string): Definition[] {
    const lines = this.#linesOf(program, form);
    const definitions = definitionsOf(lines.map(({ text }) => text).join('\n'), this.language).map(
      (definition) => ({ ...definition, line: lines[definition.line - 1].line }),
    );
    const odd = definitions.find(({ kind }) => kind === 'other' || kind === 'include');
    if (odd?.kind === 'include')
      throw new ProgramError(odd.line, 'Leave out #include: every task gets the same.');
    if (odd)
      throw new ProgramError(odd.line, `In the ${form}, this is not a whole function, type or constant.`);
    return definitions;
  }

  #linesOf(program: string, form: string): { text: string; line: number }[] {
    const comment = COMMENT[this.language];
    const lines = program.split(/\r?\n/).map((text, at) => ({ text, line: at + 1 }));
    let within = 'end';
    const kept = lines.filter(({ text, line }) => {
      const mark = new RegExp(`^\\s*${comment} @(\\w+)\\s*$`).exec(text)?.[1];
      if (!mark) return within === 'end' || within === form;
      if (mark !== NEXT_MARK[within]) throw new ProgramError(line, `Expected @${NEXT_MARK[within]} here.`);
      within = mark;
      return false;
    });
    if (within !== 'end') throw new ProgramError(lines.length, `@${NEXT_MARK[within]} is missing.`);
    return kept;
  }
}
