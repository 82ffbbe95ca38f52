import type { MessageKey } from '../../common/message.ts';
import type { Speaker } from '../../language/speaker.ts';
import { baseLabel, choiceLabel } from '../../player/option-labels.ts';
import { figure } from '../figures.ts';
import type { Chart } from '../parts/chart.ts';
import { crossover, slopeOf, type Crossover, type Sample } from './fit.ts';
import { LENGTHS, PAIRS, type Verb } from './form.ts';
import type { Costs, Run, Series } from './measure.ts';

export const SIGNS: Record<Verb, string> = { add: '+', subtract: '−', multiply: '×', divide: '÷' };

const MEASURES = {
  operations: ({ counts }: Run) => counts && counts.reads + counts.writes,
  time: ({ ms }: Run) => ms,
  slowest: ({ slowestMs }: Run) => slowestMs,
  bytes: ({ counts }: Run) => counts?.bytes,
  allocations: ({ counts }: Run) => counts?.allocations,
  shifts: ({ counts }: Run) => counts?.shifts,
};
type Measure = keyof typeof MEASURES;

/** Below this many digits, twice the length may be only a few more cells. */
const STEADY_FROM = 128;
/** The last pair's divisor is the longer, so its division is over at once. */
const FAIREST_PAIR = PAIRS.length - 2;
/** How far a series gets depends on the machine, so series are compared at a length that nearly all reach. */
const COMPARED_AT = 128;
const CHALLENGERS = ['karatsuba', 'fft', 'newton'];
/** The school methods, the harder to beat first. */
const HOLDERS = ['convolution', 'rows', 'long'];

interface Race {
  names: { fast: string; school: string };
  fast: Run[];
  school: Run[];
}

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

  /** The sentences that answer the page's question. They rest on counts, which a busy machine cannot change. */
  get answer(): string[] {
    if (this.series.length === 0) return [];
    if (this.costs.pairs) return this.extremes('operations', 'lab.cost.pair');
    if (this.varies('layout')) {
      return (['bytes', 'allocations', 'shifts'] as const).flatMap((measure) =>
        this.extremes(measure, `lab.cost.most-${measure}`),
      );
    }
    if (this.varies('base')) return this.extremes('operations', 'lab.cost.fewest');
    const races = this.races(1).flatMap((race) => this.byCount(race));
    return races.length > 0 ? races : this.doubling();
  }

  /** Every method that did not fit, the other crossovers, and what the times show, given their spread. */
  get more(): string[] {
    const { pairs } = this.costs;
    const races = pairs ? [] : this.races();
    const counted = races.flatMap((race) => this.byCount(race));
    const timed = races.flatMap((race) => this.byTime(race));
    if (this.series.length > 0 && (pairs || this.varies('base')))
      timed.push(...this.extremes('time', pairs ? 'lab.cost.thousand' : 'lab.cost.quickest'));
    const unfit = this.costs.series
      .filter(({ stopped }) => stopped === 'unfit' || (stopped && pairs))
      .map((each) => this.speaker.text(`lab.cost.${each.stopped!}`, { name: this.name(each) }));
    const { answer } = this;
    return [...unfit, ...counted.filter((race) => !answer.includes(race)), ...timed];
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

  /** Each fast method, against the `most` school methods that are hardest to beat. */
  private races(most = Infinity): Race[] {
    const challengers = this.series.filter(({ method }) => CHALLENGERS.includes(method));
    return challengers.flatMap((fast) => {
      const rivals = this.series.filter(
        ({ verb, base, layout }) => verb === fast.verb && base === fast.base && layout === fast.layout,
      );
      const holders = HOLDERS.flatMap((name) => rivals.filter(({ method }) => method === name));
      return holders.slice(0, most).map((school) => ({
        names: { fast: this.name(fast), school: this.name(school) },
        fast: fast.runs.filter((run) => !run.unsplit),
        school: school.runs,
      }));
    });
  }

  private byCount({ names, fast, school }: Race): string[] {
    const found = crossover(samples(fast, 'operations'), samples(school, 'operations'));
    if (!found) return [];
    return [this.speaker.text(`lab.cost.operations.${found.kind}`, { ...names, digits: digitsOf(found) })];
  }

  /** Only what holds both when the noise favours the fast method, and when it goes against it. */
  private byTime({ names, fast, school }: Race): string[] {
    const soonest = crossover(samples(fast, 'time'), samples(school, 'slowest'));
    const latest = crossover(samples(fast, 'slowest'), samples(school, 'time'));
    if (!soonest || !latest) return [];
    const [from, digits] = [soonest, latest].map(digitsOf);
    let verdict: Crossover['kind'] | 'between' | 'unclear' = latest.kind;
    if (latest.kind === 'never' && soonest.kind !== 'never') verdict = 'unclear';
    if (latest.kind === 'at' && from < digits) verdict = 'between';
    return [this.speaker.text(`lab.cost.time.${verdict}`, { ...names, from, digits })];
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

  /** The cheapest and the dearest series at one size. A time is given with its spread. */
  private extremes(measure: Measure, key: MessageKey): string[] {
    const all = this.series.map((each) => samples(each.runs, measure));
    const reached = Math.min(...all.map(({ length }) => length)) - 1;
    const last = Math.min(reached, this.costs.pairs ? FAIREST_PAIR : LENGTHS.indexOf(COMPARED_AT));
    if (last < 0 || (all.length === 1 && !this.costs.pairs)) return [];
    const ranked = this.series
      .map((each, i) => {
        const cost = all[i][last][1];
        const ends = measure === 'time' ? [cost, each.runs[last].slowestMs] : [cost];
        const text = [...new Set(ends.map((end) => figure(this.speaker, end)))].join('–');
        return { name: this.name(each), cost, text };
      })
      .sort((a, b) => a.cost - b.cost);
    const [least, most] = [ranked[0], ranked.at(-1)!];
    const { size, lengths } = this.series[0].runs[last];
    if (measure !== 'time' && least.cost === most.cost) key = 'lab.cost.level';
    if (least === most) key = measure === 'time' ? 'lab.cost.thousand-alone' : 'lab.cost.pair-alone';
    return [
      this.speaker.text(key, {
        measure: this.speaker.text(`lab.cost.${measure}`),
        digits: size,
        a: lengths[0],
        b: lengths[1],
        least: least.name,
        most: most.name,
        low: least.text,
        high: most.text,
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

function digitsOf({ kind, length }: Crossover): number {
  return kind === 'at' ? Math.round(Number(length.toPrecision(2))) : length;
}

function pairName([a, b]: number[]): string {
  return `${a} | ${b}`;
}
