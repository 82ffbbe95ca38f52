import type { Mark } from '../../marks.ts';
import { moved } from './moved.ts';
import { HEADING, type Pad } from './pad.ts';

/** The room for a diagram, whose own top left corner is at 0, 0. */
export interface Room {
  width: number;
  height: number;
}

/** Paper that is this much wider than tall has its diagram beside the working; any other, under it. */
const SIDE_BY_SIDE = 1.15;

/** Shares the paper between the working and a diagram, which gets `share` of it. */
export function withDiagram(
  pad: Pad,
  share: number,
  working: (pad: Pad) => Mark[],
  diagram: (room: Room) => Mark[],
  isBeside = pad.width >= SIDE_BY_SIDE * (pad.height - HEADING),
): Mark[] {
  const tall = pad.height - HEADING;
  if (isBeside) {
    const width = share * pad.width;
    return [
      ...working({ ...pad, width: pad.width - width }),
      ...moved(diagram({ width, height: tall }), pad.width - width, HEADING),
    ];
  }
  const height = share * tall;
  return [
    ...working({ ...pad, height: pad.height - height }),
    ...moved(diagram({ width: pad.width, height }), 0, pad.height - height),
  ];
}
