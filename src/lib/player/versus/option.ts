/** `versus` names one option and another value for it, as in `multiply:karatsuba`. */
import { Fault } from '../../common/fault.ts';
import {
  checkOption,
  OPTION_NAMES,
  optionFromText,
  type OptionName,
  type Options,
} from '../../common/options.ts';

export function readVersus(
  text: string,
  mode?: Options['mode'],
): { name: OptionName; changed: Options } | undefined {
  const [given, value, ...more] = text.split(':');
  const name = OPTION_NAMES.find((each) => each === given && each !== 'lang');
  if (!name || value === undefined || more.length > 0) return undefined;
  try {
    checkOption(name, optionFromText(name, value), mode);
    return { name, changed: { [name]: optionFromText(name, value) } };
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}

/** The options of the second run, unless there is none. Predict asks about one run only. */
export function rivalOptions(
  options: Options,
  { versus, predict }: { versus?: string; predict?: boolean },
): Options | undefined {
  const read = versus && !predict ? readVersus(versus, options.mode) : undefined;
  return read && { ...options, ...read.changed };
}
