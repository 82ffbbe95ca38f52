/** Left to itself, a browser fills each page in turn, and may leave one row for the last. */

export interface Plan {
  zoom: number;
  /** The rows that start a page, after the first. */
  breaks: number[];
  /** How much of its page the emptiest one fills. */
  fill: number;
}

/** A sheet is printed a little smaller where that saves it a page less full than this. */
const WELL_FILLED = 0.6;
const ZOOMS = [1, 0.95, 0.9, 0.85, 0.8];

/** Shares rows of these heights evenly among pages of this one. */
export function planPages(heights: number[], page: number): Plan {
  const plans = ZOOMS.map((zoom) => ({ zoom, ...evenly(heights.map((height) => (height * zoom) / page)) }));
  return (
    plans.find(({ breaks, fill }) => fill >= WELL_FILLED || (breaks.length === 0 && fill > 0)) ??
    plans.reduce((best, plan) => (plan.fill > best.fill ? plan : best))
  );
}

/** The fewest pages, with the emptiest as full as it can be. Heights are in pages; a row taller than one gives no fill. */
function evenly(heights: number[]): Omit<Plan, 'zoom'> {
  const best = [{ starts: [] as number[], fill: Infinity }];
  for (let end = 1; end <= heights.length; end++) {
    for (let start = end - 1, used = 0; start >= 0; start--) {
      used += heights[start];
      if (used > 1 && start < end - 1) break;
      const starts = [...best[start].starts, start];
      const fill = Math.min(best[start].fill, used > 1 ? 0 : used);
      const gain = best[end] ? best[end].starts.length - starts.length || fill - best[end].fill : 1;
      if (gain > 0) best[end] = { starts, fill };
    }
  }
  const { starts, fill } = best[heights.length];
  return { breaks: starts.slice(1), fill };
}
