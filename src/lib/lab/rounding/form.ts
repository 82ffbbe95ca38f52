import { CHOICES } from '../../common/options.ts';
import { between, isShort, oneOf, type Form } from '../form.ts';

export const PRECISIONS = [2, 4, 8, 12, 16, 20, 25, 30, 35, 40];
export const MOST_PRECISION = 40;

/** `versus` is a second way to write the same thing, or empty. `precision` is the one that the answer speaks of. */
export type RoundingSettings = Record<'q' | 'versus' | 'precision' | 'rounding' | 'power', string>;

const usual = { versus: '', rounding: 'half-up', power: 'squaring' };
const choppingMachine = { versus: '', precision: '30', rounding: 'down', power: 'repeated' };

export const ROUNDING_FORM: Form<RoundingSettings> = {
  presets: {
    power: { ...choppingMachine, q: '8235.6433^40' },
    falling: { ...choppingMachine, q: 'falling(8235.6433)' },
    cancellation: {
      ...usual,
      q: 'sqrt(98765433) - sqrt(98765432)',
      versus: '1 / (sqrt(98765433) + sqrt(98765432))',
      precision: '12',
    },
    order: { ...usual, q: '1e16 + 1/7 - 1e16', versus: '1e16 - 1e16 + 1/7', precision: '20' },
    tenths: { ...usual, q: '0.1 + 0.2', precision: '16' },
  },
  checks: {
    q: isShort,
    versus: isShort,
    precision: between(1, MOST_PRECISION),
    rounding: oneOf(CHOICES.rounding),
    power: oneOf(CHOICES.power),
  },
};
