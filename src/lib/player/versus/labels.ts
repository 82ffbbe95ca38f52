import {
  choiceOf,
  CHOICES,
  DEFAULT_BASE,
  DEFAULT_PRECISION,
  type OptionName,
  type Options,
} from '../../common/options.ts';
import { Speaker } from '../../language/speaker.ts';
import { baseLabel, choiceLabel } from '../option-labels.ts';
import { readVersus } from './option.ts';

/** What sets one of two runs apart, as in “Multiply by: Karatsuba”. */
export function sideLabel(speaker: Speaker, name: OptionName, options: Options): string {
  return speaker.text('versus.side', {
    option: speaker.text(`option.${name}`),
    value: valueLabel(speaker, name, options),
  });
}

function valueLabel(speaker: Speaker, name: OptionName, options: Options): string {
  if (name === 'base') return baseLabel(options.base ?? DEFAULT_BASE);
  if (name === 'precision') return String(options.precision ?? DEFAULT_PRECISION);
  if (name === 'capacity') return String(options.capacity ?? speaker.text('option.capacity.none'));
  return choiceLabel(speaker, name, choiceOf(options, name));
}

/** The other methods and layouts that a calculation could be run beside, and whatever its link has chosen. */
export function rivalsFor(
  speaker: Speaker,
  options: Options,
  relevant: OptionName[],
  chosen?: string,
): { versus: string; label: string }[] {
  const names = (['add', 'subtract', 'multiply', 'divide', 'power', 'root', 'layout'] as const).filter(
    (name) => relevant.includes(name),
  );
  const offered = names.flatMap((name) =>
    CHOICES[name].filter((value) => value !== choiceOf(options, name)).map((value) => `${name}:${value}`),
  );
  return [...new Set(chosen ? [...offered, chosen] : offered)].flatMap((versus) => {
    const read = readVersus(versus, options.mode);
    return read ? { versus, label: sideLabel(speaker, read.name, read.changed) } : [];
  });
}
