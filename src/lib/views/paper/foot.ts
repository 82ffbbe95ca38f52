import type { Sentence } from '../../language/speaker.ts';
import type { TextMark } from '../marks.ts';
import { clamp, fittedSize } from '../shapes.ts';
import type { Pad } from './pad.ts';

/** A strip along the foot of the paper, for one line that belongs to no column. */

export function footHeight(pad: Pad): number {
  return clamp(pad.height / 8, 32, 64);
}

/** The paper above the strip. */
export function withFoot(pad: Pad): Pad {
  return { ...pad, height: pad.height - footHeight(pad) };
}

export function footnote(pad: Pad, text: Sentence): TextMark {
  const height = footHeight(pad);
  const size = fittedSize(text, pad.width - 28, 0.58 * height);
  return { type: 'text', id: 'footnote', x: 14, y: pad.height - height / 2, text, size, anchor: 'start' };
}
