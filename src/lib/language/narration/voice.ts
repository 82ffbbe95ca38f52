import type { MessageKey } from '../../common/message.ts';
import { DEFAULT_BASE, type Options } from '../../common/options.ts';
import type { Numeral } from '../../digits/digits.ts';
import { figureOf, isNumeral, type Figure } from '../../digits/figure.ts';
import type { RoutineName, Setting, StepOf, Title } from '../../routines/routine.ts';
import type { Scene } from '../../trace/moment.ts';
import type { RoutineNumbers, SteppedRoutine } from '../../trace/routines.ts';
import { titleSentence } from '../notation.ts';
import { cellLength, cellText, figureText } from '../numerals.ts';
import type { Part, Role, Sentence, Speaker, Values } from '../speaker.ts';

/** Words one routine's steps. */
export type Narrator<R extends RoutineName> = (step: StepOf<R>, voice: VoiceOf<R>) => Sentence;
export type Narrators = { [R in SteppedRoutine]: Narrator<R> };
export type VoiceOf<R extends RoutineName> = Voice<RoutineNumbers[R]>;

type PlaceForm = 'heading' | 'to' | 'from' | 'the';

/** What a narrator speaks with: a language, and the scene of the step. */
export class Voice<Numbers = unknown> {
  readonly base: number;
  readonly setting: Setting;
  readonly options: Options;
  /** The numbers that this routine has put on show. */
  readonly shown: Numbers;
  /** The column that the sentence opened with, if it did. */
  column?: string;

  constructor(
    readonly speaker: Speaker,
    readonly scene: Pick<Scene, 'frame' | 'options'> & { shown: Numbers },
  ) {
    this.shown = scene.shown;
    this.options = scene.options;
    this.base = scene.options.base ?? DEFAULT_BASE;
    this.setting = scene.frame.setting;
  }

  /** Whether a cell takes several characters, so that calling it a digit would mislead. */
  get hasWideCells(): boolean {
    return cellLength(this.base) > 1;
  }

  /** Every template may also use {base}, the signs {times} and {over}, and {wide}, which is 1 where a cell is no one digit. */
  say(key: MessageKey, values?: Values): Sentence {
    const { speaker } = this;
    const signs = { times: speaker.text('sign.multiply'), over: speaker.text('sign.divide') };
    return speaker.say(key, {
      base: String(this.base),
      wide: Number(this.hasWideCells),
      ...signs,
      ...values,
    });
  }

  /** Two sentences, one after the other. */
  both(first: Sentence, second: Sentence): Sentence {
    return this.say('mark.two-sentences', { first, second });
  }

  /** A cell's digit. A letter is followed by its value, so that the sums can be checked in decimal. */
  digit(value: number, role?: Role): Part {
    const text = cellText(value, this.base);
    return { text: /[A-F]/.test(text) ? `${text} (${value})` : text, role };
  }

  /** A machine integer, in decimal. */
  integer(value: number, role?: Role): Part {
    return { text: this.speaker.numeral(String(value)), role };
  }

  /** high × unit + low, which may be past what a double holds if the unit is a power of ten. */
  wide(high: number, low: number, unit = this.base): Part {
    const value = high * unit + low;
    return {
      text: Number.isSafeInteger(value)
        ? String(value)
        : high + String(low).padStart(String(unit).length - 1, '0'),
    };
  }

  number(number: Numeral | Figure, role?: Role, scale?: number): Part {
    if (isNumeral(number)) return this.filled(figureOf(number, scale), role);
    return { text: this.speaker.numeral(figureText(number, this.base)), role };
  }

  /** With every place that its cells hold, so that in base 1000 the number 2.5 is 2.500. */
  filled(figure: Figure, role?: Role): Part {
    return { text: this.speaker.numeral(figureText(figure, this.base, undefined, true)), role };
  }

  title(title: Title): Sentence {
    return titleSentence(this.speaker, title, this.base);
  }

  /** Terms with a sign between each two. */
  joined(terms: Part[], sign = '+'): Sentence {
    return terms.flatMap((term, at) => (at ? [{ text: ` ${sign} ` }, term] : [term]));
  }

  /** The column of cell i, in a grammatical form: “Tens”, “to the tens”, “from the tens” or “the tens”. */
  place(i: number, form: PlaceForm = 'heading', scale = this.setting.scale ?? 0): string {
    const name = this.placeName(i - scale, form);
    if (form === 'heading') this.column = name;
    return name;
  }

  private placeName(power: number, form: PlaceForm): string {
    const names = this.speaker.list(power >= 0 ? `place.whole.${form}` : `place.fraction.${form}`);
    const name = this.base === 10 ? names[power >= 0 ? power : -1 - power] : undefined;
    if (name) return name;
    // A wide cell holds several places.
    const unit = this.base === 10 ? 'past-point' : 'cell-past-point';
    if (power < 0) return this.speaker.text(`place.${unit}.${form}`, { n: -power });
    return this.speaker.text(`place.numbered.${form}`, { n: power });
  }
}
