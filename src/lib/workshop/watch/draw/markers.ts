import type { Mark, TextMark } from '../../../views/marks.ts';

const GAP = 4;

/** Several variables may stand on one cell or on its neighbours. A name with no room before its wedge goes after it. */
export function untangled(marks: Mark[], room: number): Mark[] {
  const tips = new Map(marks.filter(({ id }) => id.endsWith(':wedge')).map(({ id, x }) => [id, x]));
  const tipOf = ({ id }: Mark): number => tips.get(`${id}:wedge`)!;
  const names = marks.filter(
    (mark): mark is TextMark => mark.type === 'text' && tips.has(`${mark.id}:wedge`),
  );
  const moved = new Map<Mark, Mark>();
  /** How far each line of names is filled. */
  const filled = new Map<number, number>();
  for (const name of names.sort((a, b) => tipOf(a) - tipOf(b))) {
    const [width, half] = [0.6 * name.size * name.text.length, 0.36 * name.size + 2];
    const from = (filled.get(name.y) ?? 0) + GAP;
    const fitsBefore = tipOf(name) - half - width >= from;
    let x = fitsBefore ? tipOf(name) - half - width : Math.max(tipOf(name) + half, from + GAP);
    // One that would cover the next wedge, or leave the picture, goes above.
    const blocked = names.find(
      (other) => other.y === name.y && tipOf(other) > tipOf(name) && tipOf(other) - half < x + width,
    );
    const y = (blocked || x + width > room) && !fitsBefore ? name.y - name.size : name.y;
    if (y !== name.y) x = Math.min(tipOf(name) - width / 2, room - width - 2);
    moved.set(name, { ...name, x, y, anchor: 'start' });
    filled.set(name.y, Math.max(filled.get(name.y) ?? 0, y === name.y ? x + width : 0, tipOf(name) + half));
  }
  return marks.map((mark) => moved.get(mark) ?? mark);
}
