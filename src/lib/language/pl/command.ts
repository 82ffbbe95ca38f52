import type { command as english } from '../en/command.ts';

export const command = {
  'command.welcome': 'Wpisz działanie i naciśnij Enter. Aby zakończyć, wpisz exit.',
  'command.line': 'Wiersz {line}: {message}',
  'command.encoding': 'Ten wiersz nie jest zapisany w UTF-8 ani UTF-16. Zapisz plik w UTF-8.',
} satisfies Record<keyof typeof english, string>;
