import type { Numeral } from '../../../digits/digits.ts';
import type { Role } from '../../../language/speaker.ts';
import { ROLES, type Naming, type Room, type ShownArray } from '../step.ts';
import type { KeptArray } from './arrays.ts';

export const MOST_ROWS = 5;
const ANSWER = /^(sum|res|rez|ans|prod|quot|dif|out|total|wyn|[cqr]\b)/i;

/** Gives arrays their rows. One keeps its row while it has a name, unless it is the longest idle when another needs one. */
export class Shelf {
  private readonly rows: (KeptArray | undefined)[] = [];
  /** The name that each row had last, so that a copy or a successor takes its place. */
  private readonly lastNames: string[] = [];

  levelOf(array: KeptArray | undefined): number {
    return array ? this.rows.indexOf(array) : -1;
  }

  arrange(named: Map<KeptArray, Naming>): ShownArray<Numeral>[] {
    const { rows, lastNames } = this;
    rows.forEach((array, level) => array && !named.has(array) && (rows[level] = undefined));
    const waiting = [...named.keys()].filter((array) => !rows.includes(array));
    const isHeir = (array: KeptArray): boolean => lastNames.includes(array.label);
    for (const array of waiting.sort((a, b) => Number(isHeir(b)) - Number(isHeir(a)))) {
      const level = this.levelFor(array);
      if (level === undefined) continue;
      rows[level] = undefined;
      array.role ??= this.roleFor(array);
      rows[level] = array;
    }
    return rows.flatMap((array, level) => {
      if (!array) return [];
      const { register: cells, isText, role = 'first' } = array;
      lastNames[level] = array.label;
      return { ...named.get(array)!, level, role, cells, isText, isCut: cells.length < array.length };
    });
  }

  private levelFor({ label: name, usedAt }: KeptArray): number | undefined {
    const { rows } = this;
    const levels = Array.from({ length: MOST_ROWS }, (_, level) => level);
    const free = levels.filter((level) => !rows[level]);
    if (free.length > 0) return free.find((level) => this.lastNames[level] === name) ?? free[0];
    const [idlest] = levels.sort((a, b) => rows[a]!.usedAt - rows[b]!.usedAt);
    return rows[idlest]!.usedAt < usedAt ? idlest : undefined;
  }

  /** Texts are coloured apart from the rest, so a number usually has the colour of the text that it was read from. */
  private roleFor({ label: name, isText }: KeptArray): Role {
    const taken = this.rows.flatMap((array) => (array?.isText === isText ? [array.role] : []));
    const liked: Role[] = ANSWER.test(name) ? ['result'] : /^b\b/.test(name) ? ['second'] : [];
    const count = (role: Role): number => taken.filter((each) => each === role).length;
    return [...liked, ...ROLES].sort((a, b) => count(a) - count(b))[0];
  }
}

/** Makes room for an array, if it has a row. */
export function widen(room: Room, array: KeptArray, { label, alias = '' }: Naming, level: number): void {
  if (level < 0) return;
  room.rows = Math.max(room.rows, level + 1);
  room.cells = Math.max(room.cells, array.register.length);
  room.label = Math.max(room.label, label.length, alias.length + 1);
  room.characters = Math.max(room.characters, array.characters);
}
