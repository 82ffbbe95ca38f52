import type { command as english } from '../en/command.ts';

export const command = {
  'command.welcome': 'Scrie un calcul și apasă Enter. Scrie exit ca să ieși.',
  'command.line': 'Linia {line}: {message}',
  'command.encoding': 'Această linie nu este în UTF-8 sau UTF-16. Salvează fișierul ca UTF-8.',
} satisfies Record<keyof typeof english, string>;
