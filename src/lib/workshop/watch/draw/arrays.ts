import type { Moment } from '../../../trace/moment.ts';
import { Register } from '../../../trace/register.ts';
import type { Mark, Picture, Surface } from '../../../views/marks.ts';
import { arrayMarks } from '../../../views/memory/array.ts';
import { marker } from '../../../views/memory/markers.ts';
import type { Row } from '../../../views/memory/rows.ts';
import { clamp, remark } from '../../../views/shapes.ts';
import type { WorkshopSpeaker } from '../../words/index.ts';
import { cellTextOf, roomOf, viewOf, type Cell, type ProgramStep, type ShownArray } from '../step.ts';
import { untangled } from './markers.ts';

const LONGEST_LABEL = 14;
const MOST_CELLS_SAID = 12;

export function paintArrays(moment: Moment, surface: Surface, speaker: WorkshopSpeaker): Picture {
  const { step, sight } = viewOf(moment);
  const hint = speaker.text('watch.arrays.hint');
  if (sight.arrays.length === 0) {
    const summary = speaker.text('watch.arrays.none');
    return { marks: remark(surface, summary), summary };
  }
  const room = roomOf(moment);
  const extent = {
    rows: room.rows,
    // An index often stands one past the end.
    cells: Math.max(room.cells + 1, 5),
    label: Math.min(room.label, LONGEST_LABEL),
    characters: Math.min(room.characters, 10),
    hasCarry: false,
    hasScale: false,
  };
  const rows = sight.arrays.map((array) => rowOf(array, step));
  const summary = sight.arrays.map((array) => `${array.name}: ${contentsOf(array, speaker)}`).join('; ');
  const marks = arrayMarks(moment, surface, rows, extent).flatMap((mark) => [
    ...withAlias(mark, sight.arrays),
    ...markersBefore(mark, rows),
  ]);
  return { marks: untangled(marks, surface.width), summary, hint };
}

/** An index below 0 is marked only when it is at fault. */
function markersBefore(mark: Mark, rows: Row[]): Mark[] {
  const row = rows.find(({ name }) => mark.id === `${name}:fault`);
  if (!row || mark.type !== 'box') return [];
  const tip = { x: mark.x, y: mark.y - mark.height / 2 };
  return row.pointers
    .filter(({ place }) => place < 0 && place === row.raw?.fault)
    .flatMap(({ name }) =>
      marker(`${row.name}:pointer:${name}`, name, name, tip, clamp(0.3 * mark.height, 10, 20), 'error'),
    )
    .map((each) => ({ ...each, register: row.name }));
}

function shortened(label: string): string {
  return label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label;
}

/** A row's older name goes under its label, or after one that stands above the row. */
function withAlias(mark: Mark, arrays: ShownArray[]): Mark[] {
  const alias = arrays.find(({ alias }) => alias && mark.id === `label:${alias}`)?.alias;
  if (!alias || mark.type !== 'text') return [mark];
  const { x, y, size } = mark;
  const note = {
    ...mark,
    id: `alias:${alias}`,
    text: `(${shortened(alias)})`,
    size: 0.85 * size,
    look: 'code muted',
  };
  if (mark.anchor === 'start') return [mark, { ...note, x: x + 0.6 * size * (mark.text.length + 1) }];
  return [
    { ...mark, y: y - 0.5 * size },
    { ...note, y: y + 0.6 * size },
  ];
}

export function contentsOf({ cells, isText, isCut }: ShownArray, speaker: WorkshopSpeaker): string {
  if (cells.length === 0) return isCut ? '…' : speaker.text('view.empty');
  const values = Array.from({ length: Math.min(cells.length, MOST_CELLS_SAID) }, (_, at) =>
    cells.digitAt(at),
  );
  const more = isCut || cells.length > MOST_CELLS_SAID ? '…' : '';
  // A C string ends at its zero.
  const characters = values.at(-1) === 0 ? values.slice(0, -1) : values;
  if (isText && characters.length > 0 && characters.every((code) => code >= 32))
    return `"${String.fromCharCode(...characters)}${more}"`;
  return `[${[...values.map((value) => cellTextOf(value, isText) ?? '?'), ...more].join(', ')}]`;
}

function rowOf({ label, alias, level, role, cells, isText, isCut }: ShownArray, step: ProgramStep): Row {
  const own = (all: Cell[]): number[] => all.filter(([each]) => each === level).map(([, index]) => index);
  const [reads, writes] = [own(step.reads), own(step.writes)];
  const crash = step.end?.crash;
  const fault = crash && crash.kind !== 'unset' ? reads[0] : undefined;
  const pointers = step.markers
    .filter(
      ([each, , place]) =>
        each === level && (place <= Math.max(cells.length, cells.longest) || place === fault),
    )
    .map(([, name, place]) => ({ name, row: alias ?? label, place }));
  const touched = writes.length > 0 ? writes : reads;
  const focus = touched.length > 2 ? 0 : (touched[0] ?? pointers.find(({ place }) => place >= 0)?.place);

  return {
    name: alias ?? label,
    label: shortened(label),
    pointers,
    role,
    register: reaching(
      cells,
      Math.max(fault ?? 0, ...pointers.map(({ place }) => place)),
      Boolean(crash) && step.reads[0]?.[1] < 0,
    ),
    negative: false,
    scale: 0,
    made: new Set(),
    dropped: new Map(),
    raw: {
      level,
      focus: focus && Math.max(focus, 0),
      fault,
      isCut,
      textAt: (place) => cellTextOf(cells.digitAt(place), isText),
      useOf: (place) => (writes.includes(place) ? 'written' : reads.includes(place) ? 'read' : undefined),
    },
  };
}

/** The same cells, with room for an index past their end or before their start. */
function reaching(cells: Register, place: number, isBefore: boolean): Register {
  const longest = Math.max(cells.longest, place + 1) + Number(isBefore);
  if (longest === cells.longest) return cells;
  const copy = new Register(
    cells.id,
    Float64Array.from({ length: cells.length }, (_, at) => cells.digitAt(at)),
  );
  return Object.assign(copy, { longest });
}
