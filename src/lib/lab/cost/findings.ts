import type { MessageKey } from '../../common/message.ts';
import type { Speaker } from '../../language/speaker.ts';
import { baseLabel, choiceLabel } from '../../player/option-labels.ts';
import { figure } from '../figures.ts';
import type { Chart } from '../parts/chart.ts';
import { crossover, slopeOf, type Sample } from './fit.ts';
import { PAIRS, type Verb } from './form.ts';
import type { Costs, Run, Series } from './measure.ts';

export const SIGNS: Record<Verb, string> = { add: '+', subtract: '−', multiply: '×', divide: '÷' };

const MEASURES = {
  operations: ({ counts }: Run) => counts && counts.reads + counts.writes,
  time: ({ ms }: Run) => ms,
  bytes: ({ counts }: Run) => counts?.bytes,
  allocations: ({ counts }: Run) => counts?.allocations,
  shifts: ({ counts }: Run) => counts?.shifts,
};
type Measure = keyof typeof MEASURES;

/** Below this many digits, twice the length may be only a few more cells. */
const STEADY_FROM = 128;
/** The last pair's divisor is the longer, so its division is over at once. */
const FAIREST_PAIR = PAIRS.length - 2;
const CHALLENGERS = ['karatsuba', 'fft', 'newton'];
/** The school methods, the harder to beat first. */
const HOLDERS = ['convolution', 'rows', 'long'];

function samples(runs: Run[], measure: Measure): Sample[] {
  return runs.flatMap((run): Sample[] => {
    const cost = MEASURES[measure](run);
    return cost === undefined ? [] : [[run.size, cost]];
  });
}

/** What the runs show, as sentences and charts. */
export class Findings {
  private readonly series: Series[];

  constructor(
    private readonly costs: Costs,
    private readonly speaker: Speaker,
  ) {
    this.series = costs.series.filter(({ runs }) => runs.length > 0);
  }

  /** The sentences that answer the page's question. */
  get answer(): string[] {
    if (this.series.length === 0) return [];
    if (this.costs.pairs) return this.extremes('time', 'lab.cost.thousand');
    if (this.varies('layout')) {
      return (['bytes', 'allocations', 'shifts'] as const).flatMap((measure) =>
        this.extremes(measure, `lab.cost.most-${measure}`),
      );
    }
    if (this.varies('base')) return this.extremes('time', 'lab.cost.quickest');
    const races = this.races('time', 1);
    return races.length > 0 ? races : this.doubling();
  }

  /** Every crossover, by time and by count, and every method that did not fit. */
  get more(): string[] {
    const races = this.costs.pairs ? [] : [...this.races('time'), ...this.races('operations')];
    const unfit = this.costs.series
      .filter(({ stopped }) => stopped === 'unfit' || (stopped && this.costs.pairs))
      .map((each) => this.speaker.text(`lab.cost.${each.stopped!}`, { name: this.name(each) }));
    const { answer } = this;
    return [...unfit, ...races.filter((race) => !answer.includes(race))];
  }

  /** Whether some time fell as its length doubled, or leapt by more than any method's could. */
  get unsteady(): boolean {
    const isOdd = (ratio: number): boolean => ratio < 1 || ratio > 8;
    return this.series.some(({ runs }) =>
      runs.some((run, i) => run.size > STEADY_FROM && isOdd(run.ms / runs[i - 1].ms)),
    );
  }

  get charts(): Chart[] {
    const upkeep: Measure[] = this.varies('layout') ? ['shifts', 'allocations', 'bytes'] : [];
    return [...upkeep, 'operations' as const, 'time' as const].map((measure) => this.chart(measure));
  }

  /** A series is named by whatever sets it apart from the others. */
  name({ verb, method, base, layout }: Series): string {
    const { speaker } = this;
    const [bases, layouts, verbs] = [this.varies('base'), this.varies('layout'), this.varies('verb')];
    const label = choiceLabel(speaker, verb, method);
    return [
      (verbs || this.varies('method') || !(bases || layouts)) &&
        (verbs ? `${label} (${SIGNS[verb]})` : label),
      bases && speaker.text('lab.cost.base', { base: baseLabel(base) }),
      layouts && choiceLabel(speaker, 'layout', layout),
    ]
      .filter(Boolean)
      .join(' · ');
  }

  private chart(measure: Measure): Chart {
    const { speaker } = this;
    const { pairs } = this.costs;
    return {
      title: speaker.text(pairs && measure === 'time' ? 'lab.cost.time-thousand' : `lab.cost.${measure}`),
      x: { label: speaker.text('lab.digits'), log: !pairs, names: pairs ? PAIRS.map(pairName) : undefined },
      logY: true,
      lines: this.series.map((each) => {
        const measured = samples(each.runs, measure);
        const slope = pairs ? undefined : slopeOf(measured);
        return {
          label: this.name(each),
          note: slope === undefined ? '' : speaker.text('lab.cost.slope', { slope: this.places(slope, 2) }),
          points: measured.map(([size, cost]) => [pairs ? size : Math.log10(size), Math.log10(cost)]),
        };
      }),
    };
  }

  private races(measure: 'time' | 'operations', most = Infinity): string[] {
    const challengers = this.series.filter(({ method }) => CHALLENGERS.includes(method));
    return challengers.flatMap((fast) => {
      const split = fast.runs.filter((run) => !run.unsplit);
      const rivals = this.series.filter(
        ({ verb, base, layout }) => verb === fast.verb && base === fast.base && layout === fast.layout,
      );
      const holders = HOLDERS.flatMap((name) => rivals.filter(({ method }) => method === name));
      return holders.slice(0, most).flatMap((school) => {
        const found = crossover(samples(split, measure), samples(school.runs, measure));
        if (!found) return [];
        const digits = found.kind === 'at' ? Math.round(Number(found.length.toPrecision(2))) : found.length;
        const values = { fast: this.name(fast), school: this.name(school), digits };
        return this.speaker.text(`lab.cost.${measure}.${found.kind}`, values);
      });
    });
  }

  /** What twice the length does to the series that grow least and most. */
  private doubling(): string[] {
    const fitted = this.series
      .map((each) => ({ each, slope: slopeOf(samples(each.runs, 'operations')) ?? NaN }))
      .filter(({ slope }) => !Number.isNaN(slope))
      .sort((a, b) => a.slope - b.slope);
    return fitted
      .filter((_, i) => i === 0 || i === fitted.length - 1)
      .map(({ each, slope }) =>
        this.speaker.text('lab.cost.doubling', { name: this.name(each), factor: this.places(2 ** slope, 1) }),
      );
  }

  /** The cheapest and the dearest series, at the largest size that all of them reached. */
  private extremes(measure: Measure, key: MessageKey): string[] {
    const all = this.series.map((each) => samples(each.runs, measure));
    const reached = Math.min(...all.map(({ length }) => length)) - 1;
    const last = this.costs.pairs ? Math.min(reached, FAIREST_PAIR) : reached;
    if (last < 0 || (all.length === 1 && !this.costs.pairs)) return [];
    const ranked = this.series
      .map((each, i) => ({ name: this.name(each), cost: all[i][last][1] }))
      .sort((a, b) => a.cost - b.cost);
    const [least, most] = [ranked[0], ranked.at(-1)!];
    const { size, lengths } = this.series[0].runs[last];
    if (least.cost === most.cost) key = this.costs.pairs ? 'lab.cost.thousand-alone' : 'lab.cost.level';
    return [
      this.speaker.text(key, {
        measure: this.speaker.text(`lab.cost.${measure}`),
        digits: size,
        a: lengths[0],
        b: lengths[1],
        least: least.name,
        most: most.name,
        low: figure(this.speaker, least.cost),
        high: figure(this.speaker, most.cost),
      }),
    ];
  }

  private varies(field: 'verb' | 'method' | 'base' | 'layout'): boolean {
    return new Set(this.costs.series.map((each) => each[field])).size > 1;
  }

  private places(value: number, places: number): string {
    return this.speaker.numeral(value.toFixed(places).replace(/^-(?=[0.]+$)/, ''));
  }
}

function pairName([a, b]: number[]): string {
  return `${a} | ${b}`;
}
