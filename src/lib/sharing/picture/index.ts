import { dataAddress, fontsFor } from './fonts.ts';
import { make, trace } from './trace.ts';

const MARGIN = 16;
/** Twice the screen's size stays sharp on a slide. */
const PNG_SCALE = 2;

export interface Snapshot {
  svg: string;
  width: number;
  height: number;
}

/** The sentence and the views of a player as they are on screen, in an SVG file that stands alone. */
export async function pictureOf(player: Element): Promise<Snapshot> {
  const parts = [...player.querySelectorAll('[data-narration], .answer, [data-view]')];
  const boxes = parts.map((part) => part.getBoundingClientRect());
  const x = Math.floor(Math.min(...boxes.map(({ left }) => left))) - MARGIN;
  const y = Math.floor(Math.min(...boxes.map(({ top }) => top))) - MARGIN;
  const width = Math.ceil(Math.max(...boxes.map(({ right }) => right))) + MARGIN - x;
  const height = Math.ceil(Math.max(...boxes.map(({ bottom }) => bottom))) + MARGIN - y;

  const picture = make('svg', { width, height, viewBox: `${x} ${y} ${width} ${height}`, role: 'img' });
  picture.setAttributeNS('http://www.w3.org/XML/1998/namespace', 'xml:space', 'preserve');
  const [title, style] = [make('title'), make('style')];
  title.textContent = parts[0].textContent;
  const page = make('rect', { x, y, width, height, fill: getComputedStyle(document.body).backgroundColor });
  picture.append(title, style, page, ...parts.flatMap((part) => trace(part)));
  style.textContent = `text { white-space: pre }\n${await fontsFor(picture)}`;
  return { svg: new XMLSerializer().serializeToString(picture), width, height };
}

export async function pngOf({ svg, width, height }: Snapshot): Promise<Blob> {
  const image = new Image();
  image.src = await dataAddress(new Blob([svg], { type: 'image/svg+xml' }));
  await image.decode();
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [PNG_SCALE * width, PNG_SCALE * height];
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('The picture is too large.')))),
  );
}
