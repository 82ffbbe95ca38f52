import type { Moment } from '../trace/moment.ts';
import { VIEWS } from './index.ts';
import type { Picture, Surface } from './marks.ts';
import { isAboutMemory } from './memory/lead.ts';
import { stripAt, STRIPS } from './strips/index.ts';
import type { Strip } from './strips/strip.ts';

export type PictureName = keyof typeof VIEWS | Strip['name'];

/** The pictures of a step, from the one that its sentence is about to the one that shows least of it. */
export function picturesByFit(moment: Moment): PictureName[] {
  const inUse = stripAt(moment, STRIPS);
  const strip = inUse ? [inUse.strip.name] : [];
  const memory: PictureName[] = moment.options.layout === 'list' ? ['list', 'array'] : ['array', 'list'];
  if (isAboutMemory(moment)) return [...memory, 'paper', ...strip];
  return inUse?.strip.leads?.(inUse.own, inUse.now)
    ? [...strip, 'paper', ...memory]
    : ['paper', ...strip, ...memory];
}

/** The view that a step's sentence is about. Where a link names its views, it is the best of those. */
export function leadOf(moment: Moment, views?: string[]): string {
  const pictures = picturesByFit(moment);
  return views ? (pictures.find((name) => views.includes(name)) ?? views[0]) : pictures[0];
}

/** Draws a step's lead view. */
export function paintLead(moment: Moment, surface: Surface, views?: string[]): Picture {
  const name = leadOf(moment, views);
  if (name === 'paper' || name === 'array' || name === 'list') return VIEWS[name](moment, surface);
  const inUse = stripAt(moment, STRIPS);
  return inUse ? inUse.strip.paint(inUse.own, surface, inUse.now) : VIEWS.paper(moment, surface);
}
