import { select, type Selection } from 'd3-selection';
import 'd3-transition';
import { splitAtExponents } from '../language/numerals.ts';
import type { Mark, Point } from './marks.ts';

const SVG = 'http://www.w3.org/2000/svg';
const TAGS = { text: 'text', box: 'rect', path: 'path' } as const;

/** How each element looks now, wherever it is. Writing it again would make the browser lay it out again. */
const forms = new WeakMap<SVGElement, string>();

type Drawn = Selection<SVGElement, Mark, SVGGElement, Layer>;

/**
 * Makes an SVG show these marks. With a duration, what moved glides and what is new travels or fades in.
 * Any animation still running is cut short first, so the picture is always right once the last one ends.
 */
export function render(svg: SVGSVGElement, marks: Mark[], duration: number): void {
  select(svg)
    .selectChildren<SVGGElement, Layer>('g')
    .data(layersOf(marks), (layer) => layer.id)
    .join('g')
    .attr('data-register', (layer) => layer.register ?? null)
    .selectChildren<SVGElement, Mark>('*')
    .data(
      (layer) => layer.marks,
      (mark) => `${mark.type} ${mark.id}`,
    )
    .join<SVGElement>(
      (enter) =>
        arrive(
          enter.append<SVGElement>((mark) => svg.ownerDocument.createElementNS(SVG, TAGS[mark.type])),
          duration,
        ),
      (update) => glide(update, duration),
    )
    .each(function (mark) {
      const signature = JSON.stringify({ ...mark, x: 0, y: 0, from: 0 });
      if (forms.get(this) !== signature) shape(this, mark);
      forms.set(this, signature);
    });
}

interface Layer {
  id: string;
  register?: string;
  marks: Mark[];
}

/** Marks are painted in their order, except that each register's are gathered, and loose ones after them go on top. */
function layersOf(marks: Mark[]): Layer[] {
  const layers = new Map<string, Layer>();
  for (const mark of marks) {
    const above = layers.size > Number(layers.has('under'));
    const id = mark.register ? `register ${mark.register}` : above ? 'over' : 'under';
    const layer = layers.get(id) ?? { id, register: mark.register, marks: [] };
    layers.set(id, layer);
    layer.marks.push(mark);
  }
  return [...layers.values()];
}

function translate({ x, y }: Point): string {
  return `translate(${x.toFixed(1)},${y.toFixed(1)})`;
}

function arrive(entered: Drawn, duration: number): Drawn {
  entered.attr('transform', (mark) => translate((duration && mark.from) || mark));
  if (!duration) return entered;
  entered
    .filter((mark) => Boolean(mark.from))
    .transition()
    .duration(duration)
    .attr('transform', translate);
  entered
    .filter((mark) => !mark.from && Boolean(mark.appears))
    .attr('opacity', 0)
    .transition()
    .delay((mark) => (mark.appears === 'later' ? duration / 2 : 0))
    .duration(duration / 2)
    .attr('opacity', 1);
  return entered;
}

function glide(kept: Drawn, duration: number): Drawn {
  kept.interrupt().attr('opacity', null);
  const moved = kept.filter(function (mark) {
    return this.getAttribute('transform') !== translate(mark);
  });
  if (duration) moved.transition().duration(duration).attr('transform', translate);
  else moved.attr('transform', translate);
  return kept;
}

function shape(node: SVGElement, mark: Mark): void {
  const element = select(node);
  element.attr('class', mark.look ?? null);
  if (mark.type === 'path') {
    element.attr('d', mark.d);
  } else if (mark.type === 'box') {
    const { width, height, radius = 0 } = mark;
    element
      .attr('x', -width / 2)
      .attr('y', -height / 2)
      .attr('width', width)
      .attr('height', height)
      .attr('rx', radius);
  } else {
    const { text, size, anchor = 'middle', isDigit, pointer, unseen } = mark;
    element
      .attr('font-size', size.toFixed(1))
      .attr('text-anchor', anchor)
      .attr('dy', '0.35em')
      .attr('display', unseen ? 'none' : null)
      .attr('data-pointer', pointer ?? null)
      .attr('data-digit', isDigit ? '' : null);
    const parts = typeof text === 'string' ? [{ text, role: undefined }] : text;
    // Superscript characters come from several fonts, so exponents are drawn as small, raised digits.
    const runs = parts
      .flatMap(({ text, role }) => splitAtExponents(text).map((text, at) => ({ text, role, rise: at % 2 })))
      .filter((run) => run.text);
    const isPlain = runs.every(({ role, rise }) => !role && !rise);
    element.text(isPlain ? runs.map((run) => run.text).join('') : null);
    if (isPlain) return;
    element
      .selectChildren()
      .data(runs)
      .join('tspan')
      .attr('class', (run) => run.role ?? null)
      .attr('font-size', (run) => (run.rise ? '72%' : null))
      .attr('dy', (run, at) => 0.35 * size * ((runs[at - 1]?.rise ?? 1) - run.rise) || null)
      .text((run) => (run.rise ? run.text.normalize('NFKC') : run.text));
  }
}
