import { calculator } from './calculator.ts';
import { command } from './command.ts';
import { course } from './course.ts';
import { decimals } from './decimals.ts';
import { errors } from './errors.ts';
import { expressions } from './expressions.ts';
import { functions } from './functions.ts';
import { lab } from './lab.ts';
import { methods } from './methods.ts';
import { mistakes } from './mistakes.ts';
import { modes } from './modes.ts';
import { notation } from './notation.ts';
import { player } from './player.ts';
import { predict } from './predict.ts';
import { products } from './products.ts';
import { reading } from './reading.ts';
import { school } from './school.ts';
import { sharing } from './sharing.ts';
import { storage } from './storage.ts';
import { views } from './views.ts';
import { worksheet } from './worksheet.ts';

export const en = {
  ...calculator,
  ...command,
  ...course,
  ...decimals,
  ...errors,
  ...expressions,
  ...functions,
  ...lab,
  ...methods,
  ...mistakes,
  ...modes,
  ...notation,
  ...player,
  ...predict,
  ...products,
  ...reading,
  ...school,
  ...sharing,
  ...storage,
  ...views,
  ...worksheet,
};

declare module '../../common/message.ts' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface Templates extends Record<keyof typeof en, string> {}
}
