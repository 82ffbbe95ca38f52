import type { Choice } from '../../common/options.ts';
import { crashes } from './verdicts/crashes.ts';
import { errors } from './verdicts/errors.ts';
import { notes } from './verdicts/notes.ts';

type Words = typeof notes.en & typeof crashes.en & typeof errors.en;

function wordsIn(lang: Choice<'lang'>): Words {
  return { ...notes[lang], ...crashes[lang], ...errors[lang] };
}

export const verdicts = { en: wordsIn('en'), ro: wordsIn('ro'), pl: wordsIn('pl'), zh: wordsIn('zh') };
