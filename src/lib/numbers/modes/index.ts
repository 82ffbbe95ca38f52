import { Fault } from '../../common/fault.ts';
import type { Choice } from '../../common/options.ts';
import type { Rule } from '../rule.ts';
import { decimalMode } from './decimal.ts';
import { integerMode } from './integer.ts';
import type { Mode } from './mode.ts';

const MODES: Partial<Record<Choice<'mode'>, Mode>> = { decimal: decimalMode, integer: integerMode };

export function modeOf({ mode }: Rule): Mode {
  const found = MODES[mode];
  if (found) return found;
  throw new Fault('option', 'error.option-choice', {
    name: 'mode',
    value: mode,
    choices: Object.keys(MODES).join(', '),
  });
}
