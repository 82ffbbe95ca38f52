import type { Choice } from '../../common/options.ts';
import { crashes } from './verdicts/crashes.ts';
import { errors } from './verdicts/errors.ts';
import { mistakes } from './verdicts/mistakes.ts';
import { notes } from './verdicts/notes.ts';

type Words = typeof notes.en & typeof crashes.en & typeof errors.en & typeof mistakes.en;

function wordsIn(lang: Choice<'lang'>): Words {
  return { ...notes[lang], ...crashes[lang], ...errors[lang], ...mistakes[lang] };
}

export const verdicts = { en: wordsIn('en'), ro: wordsIn('ro'), pl: wordsIn('pl'), zh: wordsIn('zh') };
