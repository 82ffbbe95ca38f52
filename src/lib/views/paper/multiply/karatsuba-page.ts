import type { Numeral } from '../../../digits/digits.ts';
import { ONE, withZeros } from '../../../language/narration/multiply/karatsuba.ts';
import { signOf } from '../../../language/notation.ts';
import { figureText } from '../../../language/numerals.ts';
import type { Part, Role, Sentence } from '../../../language/speaker.ts';
import { latestStep, stepOf } from '../../../trace/lookup.ts';
import type { MomentOf } from '../../../trace/moment.ts';
import { callOf, callSentence, childrenOf } from '../../karatsuba-calls.ts';
import { clamp, textWidth } from '../../shapes.ts';
import type { Pad } from '../parts/pad.ts';
import type { NamedLine } from './named-lines.ts';
import type { Piece, Rectangle } from './rectangle.ts';

type Own = MomentOf<'multiply-karatsuba'>;

const PRODUCTS = ['high', 'low', 'whole'] as const;

/** What is written and drawn for one call, as it stands at the step `now`. */
export class CallPage {
  private readonly most: number;
  private readonly times: Part;
  private readonly split;
  private readonly products;
  /** Which of the three products the step is about, or −1. */
  private readonly active: number;

  constructor(
    private readonly owner: Own,
    private readonly now: Own,
    private readonly pad: Pad,
  ) {
    this.most = clamp(Math.floor(pad.width / 48), 7, 12);
    this.times = { text: ` ${signOf(pad.speaker, 'multiply')} ` };
    this.split = stepOf(owner, 'split');
    this.products = childrenOf(callOf(owner, now.index), now.index);
    this.active =
      now.step.kind === 'sums' ? 2 : this.products.findIndex(({ start }) => start?.index === now.index);
  }

  lines(): NamedLine[] {
    const { step, shown } = this.now;
    const { half, parts } = this.split;
    const worth = (number: Numeral, zeros: number, role?: Role): Sentence => [
      this.number(number, role),
      this.times,
      this.number(withZeros(ONE, zeros)),
    ];
    if (step.kind === 'split')
      return (['first', 'second'] as const).map((role, at) => ({
        text: [
          this.number(at ? step.b : step.a, role),
          { text: ' = ' },
          ...worth(parts.high[at], half, role),
          { text: ' + ' },
          this.number(parts.low[at], role),
        ],
      }));
    if (step.kind === 'join') {
      const terms = { high: shown.high, middle: step.parts.middle, low: shown.low };
      const placed = (['high', 'middle', 'low'] as const).map((name, at) => ({
        name: this.name(name),
        text: [...worth(terms[name], (2 - at) * half), { text: ' = ' }],
        value: this.number(withZeros(terms[name], (2 - at) * half)),
      }));
      const text = [this.number(shown.a), this.times, this.number(shown.b), { text: ' = ' }];
      return [...placed, { text, value: this.number(step.product, 'result'), isSum: true, lit: true }];
    }
    const lines = PRODUCTS.map((name, at) => ({
      name: `${at + 1}. ${this.name(name)}`,
      text: this.product(at),
      lit: at === this.active,
    }));
    if (step.kind !== 'middle') return lines;
    const terms = [step.parts.both, shown.high, shown.low].map((term) => this.number(term).text);
    const text = [{ text: `${terms.join(' − ')} = ` }, this.number(step.parts.middle, 'result')];
    return [...lines, { name: this.name('middle'), text, lit: true }];
  }

  rectangle(): Rectangle {
    const { step } = this.now;
    const { half, parts } = this.split;
    const isPlaced = step.kind === 'join';
    const high = parts.high.map((number) => (isPlaced ? withZeros(number, half) : number));
    const halves = (at: number, role: Role): Sentence[] =>
      [high[at], parts.low[at]].map((number) => [this.number(number, role)]);
    const [across, down] = [halves(0, 'first'), halves(1, 'second')];
    const sums = this.active === 2 || step.kind === 'middle' ? latestStep(this.owner, 'sums') : undefined;
    const [aSum, bSum] = sums?.parts.sums ?? [];
    const sides = aSum &&
      bSum && [
        [...across[0], { text: ' + ' }, ...across[1], { text: ' = ' }, this.number(aSum, 'first')],
        [this.number(bSum, 'second')],
      ];
    const pieces = [
      this.corner(0, across[0], down[0]),
      this.middle(across[1], down[0]),
      this.middle(across[0], down[1]),
      this.corner(1, across[1], down[1]),
    ];
    const margin = this.number(this.owner.shown.b).text.length;
    return { across, down, pieces, sides, total: this.total(), margin };
  }

  private corner(at: number, x: Sentence, y: Sentence): Piece {
    const { kind } = this.now.step;
    const caption = this.name(PRODUCTS[at]);
    const { product } = this.products[at];
    if (product && kind === 'middle') {
      const removed = this.pad.speaker.text('view.karatsuba.removed', { name: caption });
      return { caption: removed, text: [this.number(product)], look: 'future', ink: 'muted' };
    }
    if (kind === 'join') return { caption, text: this.area(x, y), look: 'stroke' };
    const isLit = this.active === at || this.active === 2;
    const text = this.product(at);
    const isCrowded = product && textWidth(text, 1) > 10;
    return { caption, text: isCrowded ? [this.number(product)] : text, look: isLit ? 'lit' : 'stroke' };
  }

  private middle(x: Sentence, y: Sentence): Piece {
    const text = this.area(x, y);
    const { kind } = this.now.step;
    if (kind === 'middle' || kind === 'join')
      return { caption: this.name('middle'), text, look: 'lit result', ink: 'muted' };
    return { caption: this.name('skipped'), text, look: this.active === 2 ? 'lit' : 'future', ink: 'muted' };
  }

  private area(x: Sentence, y: Sentence): Sentence {
    return [...x, this.times, ...y].map(({ text }) => ({ text }));
  }

  private total(): Sentence | undefined {
    const { step } = this.now;
    if (step.kind === 'middle') return [this.number(step.parts.middle, 'result')];
    if (step.kind === 'join')
      return [this.number(step.parts.middle), this.times, this.number(withZeros(ONE, step.half))];
    if (this.active !== 2) return undefined;
    const { product } = this.products[2];
    return product ? [this.number(product, 'result')] : this.product(2);
  }

  /** One of the three products. Only the one that the step is about is coloured. */
  private product(at: number): Sentence {
    const text = callSentence(this.products[at], this.pad.speaker, this.pad.base, this.most);
    return at === this.active ? text : text.map((part) => ({ text: part.text }));
  }

  private number(number: Numeral, role?: Role): Part {
    return { text: figureText(number, this.pad.base, this.most), role };
  }

  private name(name: (typeof PRODUCTS)[number] | 'middle' | 'skipped'): string {
    return this.pad.speaker.text(`view.karatsuba.${name}`);
  }
}
