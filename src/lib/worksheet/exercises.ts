import type { Message } from '../common/message.ts';
import { record } from '../trace/record.ts';
import type { Timeline } from '../trace/timeline.ts';
import { Dice } from './dice.ts';
import { hasFeature } from './features.ts';
import { PROPOSERS } from './propose.ts';
import { canHave, OPERATIONS, type Operation, type Recipe } from './recipe.ts';

export interface Exercise {
  operation: Operation;
  a: string;
  /** In rounding, the count of places. */
  b: string;
  timeline: Timeline;
}

export interface Worksheet {
  /** The exercises of each operation. There are none if anything stands in the way. */
  sections: Exercise[][];
  obstacles: Message[];
  notes: Message[];
}

/** After this many throws an exercise may be a repeat, and after twice as many the search ends. */
const PATIENCE = 300;
const SIGNS = { add: '+', subtract: '-', multiply: '*', divide: 'div' };

/** The methods are named, so that a sheet does not hang on which are the defaults. */
export function exerciseOf(
  operation: Operation,
  a: string,
  b: string,
  rounding?: Recipe['rounding'],
): Exercise {
  const text = operation === 'round' ? `round(${a}; ${b})` : `${a} ${SIGNS[operation]} ${b}`;
  const methods = { add: 'carry', subtract: 'ripple', multiply: 'rows', divide: 'long' } as const;
  return { operation, a, b, timeline: record(text, { ...methods, rounding, detail: 'digits' }) };
}

export function makeWorksheet(recipe: Recipe): Worksheet {
  const obstacles = obstaclesOf(recipe).map((key) => ({ key }));
  if (obstacles.length > 0) return { sections: [], obstacles, notes: [] };
  const sections = recipe.ops.map((operation) =>
    sectionOf(operation, canHave(operation, recipe.feature) ? recipe : { ...recipe, feature: 'any' }),
  );
  if (sections.some(({ length }) => length < recipe.count))
    return { sections: [], obstacles: [{ key: 'worksheet.cannot.find' }], notes: [] };
  const notes: Message[] = [];
  if (!recipe.ops.every((operation) => canHave(operation, recipe.feature)))
    notes.push({ key: 'worksheet.note.some' });
  if (sections.some((section) => new Set(section.map(({ a, b }) => `${a} ${b}`)).size < recipe.count))
    notes.push({ key: 'worksheet.note.repeats' });
  return { sections, obstacles, notes };
}

/** Each operation has its own dice, so asking for more exercises or operations leaves the others as they were. */
function sectionOf(operation: Operation, recipe: Recipe): Exercise[] {
  const dice = new Dice(recipe.seed, OPERATIONS.indexOf(operation));
  const section: Exercise[] = [];
  for (let tries = 0; section.length < recipe.count && tries < 2 * PATIENCE; tries++) {
    const [a, b] = PROPOSERS[operation](dice, recipe) ?? [];
    if (!a || !b || (tries < PATIENCE && section.some((other) => other.a === a && other.b === b))) continue;
    const exercise = exerciseOf(operation, a, b, recipe.rounding);
    if (!hasFeature(exercise.timeline, recipe)) continue;
    section.push(exercise);
    tries = 0;
  }
  return section;
}

function obstaclesOf({ ops, feature, digits, second = digits, by, places }: Recipe): Message['key'][] {
  if (ops.length === 0) return ['worksheet.cannot.no-operation'];
  if (feature !== 'any' && !ops.some((operation) => canHave(operation, feature)))
    return [`worksheet.needs.${feature}`];
  const checks: [boolean, Message['key']][] = [
    [(ops.includes('add') || ops.includes('subtract')) && second > digits, 'worksheet.cannot.second'],
    [ops.includes('divide') && by > digits, 'worksheet.cannot.divisor'],
    [ops.includes('round') && digits + places < 1, 'worksheet.cannot.places'],
    [feature === 'carry-chain' && digits < 2, 'worksheet.cannot.carry-chain'],
    [feature === 'borrow-zeros' && digits < 3, 'worksheet.cannot.borrow-zeros'],
    [feature === 'quotient-zero' && by === digits, 'worksheet.cannot.quotient-zero'],
  ];
  return checks.filter(([applies]) => applies).map(([, key]) => key);
}
