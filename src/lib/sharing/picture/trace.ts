/** Redraws part of the page as plain SVG shapes and text, which any drawing program can open. */

const SVG = 'http://www.w3.org/2000/svg';
const TYPE = ['font-family', 'font-size', 'font-weight', 'font-style', 'text-decoration-line'];
const NUMERALS = ['font-variant-numeric', 'font-variant-ligatures'];
const PAINT = ['fill', 'stroke', 'stroke-width', 'stroke-linecap', 'stroke-dasharray', 'opacity'];
const TRANSPARENT = 'rgba(0, 0, 0, 0)';

export function make(tag: string, attributes: Record<string, string | number> = {}): SVGElement {
  const element = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes))
    element.setAttribute(name, String(typeof value === 'number' ? Number(value.toFixed(2)) : value));
  return element;
}

function boxOf({ x, y, width, height }: DOMRect): Record<string, number> {
  return { x, y, width, height };
}

function styleOf(style: CSSStyleDeclaration, properties: string[]): string {
  return properties.map((name) => `${name}:${style.getPropertyValue(name)}`).join(';');
}

/** Shapes in the window's coordinates. What is scrolled out of sight is left out, and so are controls. */
export function trace(element: Element, sight?: DOMRect): SVGElement[] {
  const box = element.getBoundingClientRect();
  const isOutOfSight = sight && (box.bottom < sight.top || box.top > sight.bottom);
  if (isOutOfSight || element.matches('button, .visually-hidden')) return [];
  if (element instanceof SVGSVGElement) return [drawing(element, box)];
  const style = getComputedStyle(element);
  const clips = style.overflowY !== 'visible';
  const inside = [...element.childNodes].flatMap((node) => {
    if (node instanceof Element) return trace(node, clips ? box : sight);
    return node instanceof Text ? writing(node, style) : [];
  });
  return [...backing(element, style), ...(clips ? [clipped(inside, box)] : inside)];
}

function clipped(shapes: SVGElement[], box: DOMRect): SVGElement {
  const view = make('svg', { ...boxOf(box), viewBox: Object.values(boxOf(box)).join(' ') });
  view.append(...shapes);
  return view;
}

function backing(element: Element, style: CSSStyleDeclaration): SVGElement[] {
  const fill = style.backgroundColor;
  if (fill === TRANSPARENT) return [];
  const stroke = parseFloat(style.borderTopWidth) > 0 ? style.borderTopColor : 'none';
  const rx = parseFloat(style.borderTopLeftRadius);
  return [...element.getClientRects()].map((box) => make('rect', { ...boxOf(box), rx, fill, stroke }));
}

/** A view's own SVG, with what the style sheets gave each mark written on it. */
function drawing(svg: SVGSVGElement, box: DOMRect): SVGElement {
  const copy = make('svg', boxOf(box));
  copy.append(...svg.cloneNode(true).childNodes);
  const copies = copy.querySelectorAll('*');
  svg.querySelectorAll('*').forEach((mark, at) => {
    const properties = mark instanceof SVGTextContentElement ? ['fill', ...TYPE, ...NUMERALS] : PAINT;
    copies[at].setAttribute('style', styleOf(getComputedStyle(mark), properties));
    copies[at].removeAttribute('class');
  });
  return copy;
}

/** Each line is held to the width that it has on screen, in case the file is opened without its fonts. */
function writing(node: Text, style: CSSStyleDeclaration): SVGElement[] {
  return linesOf(node).map(({ text, box }) => {
    const line = make('text', {
      x: box.x,
      y: box.y + ascentOf(style),
      textLength: box.width,
      fill: style.color,
      style: styleOf(style, [...TYPE, ...NUMERALS]),
    });
    line.textContent = text;
    return line;
  });
}

function ascentOf({ fontSize, fontFamily }: CSSStyleDeclaration): number {
  const pen = document.createElement('canvas').getContext('2d')!;
  pen.font = `${fontSize} ${fontFamily}`;
  return pen.measureText('0').fontBoundingBoxAscent;
}

/** Where the browser broke a text into lines. */
function linesOf(node: Text): { text: string; box: DOMRect }[] {
  const lines: { text: string; box: DOMRect }[] = [];
  const range = document.createRange();
  for (const { 0: character, index } of node.data.matchAll(/./gsu)) {
    range.setStart(node, index);
    range.setEnd(node, index + character.length);
    const box = [...range.getClientRects()].find(({ width }) => width > 0);
    if (!box) continue;
    if (lines.at(-1)?.box.y !== box.y) lines.push({ text: '', box });
    const line = lines.at(-1)!;
    line.text += character;
    line.box = new DOMRect(line.box.x, box.y, box.right - line.box.x, box.height);
  }
  return lines.filter(({ text }) => text.trim());
}
