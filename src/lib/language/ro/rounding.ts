import type { rounding as english } from '../en/rounding.ts';

export const rounding = {
  'error.round-places':
    'Numărul de zecimale trebuie să fie întreg, ca în round(3,14159; 2) sau round(1250; -2).',

  'shortcut.nothing-to-cut': 'Numărul nu are cifre după acea poziție, deci rămâne {result}.',

  'view.round.halfway': 'jumătate',
  'view.round.exact': 'exact',
  'view.round.nearer': 'mai aproape',
  'view.round.even': 'cifră pară',
  'view.round.up': 'departe de 0',
  'view.round.down': 'spre 0',
  'view.round.ceiling': 'spre +∞',
  'view.round.floor': 'spre −∞',

  'round.count':
    'Aceste cifre nu arată zecimalele, așa că împărțim, ca să aflăm câte unități întregi de {unit} încap în modulul lui {a}.',
  'round.left-nothing': 'Nu avem rest, deci numărul de unități rămâne {kept}.',
  'round.left-below-half':
    'Restul este sub o jumătate de unitate. Cu această rotunjire, numărul de unități este {kept}.',
  'round.left-half':
    'Restul este exact o jumătate de unitate. Cu această rotunjire, numărul de unități este {kept}.',
  'round.left-above-half':
    'Restul este peste o jumătate de unitate. Cu această rotunjire, numărul de unități este {kept}.',

  'round.look':
    'Rotunjim {x} la {places|0=un număr întreg|one=o zecimală|few=# zecimale|other=# de zecimale}. Ne uităm întâi la partea pe care o tăiem.',
  'round.look-whole':
    'Rotunjim {x}, renunțând la {places|one=ultima cifră|few=ultimele # cifre|other=ultimele # de cifre} dinaintea virgulei. Ne uităm întâi la partea pe care o tăiem.',
  'round.nothing': 'Tăiem doar zerouri, deci nu pierdem nimic și nu avem ce rotunji.',
  'round.below-half':
    'Partea tăiată începe cu {first}, deci este sub jumătate. Cifrele păstrate rămân neschimbate.',
  'round.above-half':
    'Partea tăiată începe cu {first}, deci este peste jumătate. Adunăm 1 la ultima cifră păstrată.',
  'round.just-above-half':
    'Partea tăiată este un {first} și încă ceva, deci trece de jumătate. Adunăm 1 la ultima cifră păstrată.',
  'round.tie-half-up':
    'Partea tăiată este doar un {first}: exact jumătate. În acest caz ne depărtăm de zero, deci adunăm 1 la ultima cifră păstrată.',
  'round.tie-half-down':
    'Partea tăiată este doar un {first}: exact jumătate. În acest caz rotunjim spre zero, deci cifrele păstrate nu se schimbă.',
  'round.tie-odd':
    'Partea tăiată este doar un {first}: exact jumătate. Ultima cifră păstrată este impară, deci adunăm 1 ca să devină pară.',
  'round.tie-even':
    'Partea tăiată este doar un {first}: exact jumătate. Ultima cifră păstrată este deja pară, deci rămâne așa.',
  'round.up':
    'Rotunjim depărtându-ne de zero, iar partea tăiată nu este zero. Adunăm 1 la ultima cifră păstrată.',
  'round.down': 'Rotunjim spre zero, deci, orice am tăia, cifrele păstrate rămân neschimbate.',
  'round.ceiling-away':
    'Rotunjim spre +∞, iar tăierea ar micșora numărul. Adunăm 1 la ultima cifră păstrată.',
  'round.ceiling-back':
    'Rotunjim spre +∞, iar un număr negativ crește deja prin tăiere. Cifrele păstrate nu se schimbă.',
  'round.floor-away':
    'Rotunjim spre −∞, iar un număr negativ ar crește prin tăiere. Adunăm 1 la ultima cifră păstrată.',
  'round.floor-back':
    'Rotunjim spre −∞, iar tăierea micșorează deja numărul. Cifrele păstrate nu se schimbă.',
  'round.cut':
    'Tăiem {cut|one=ultima cifră|few=ultimele # cifre|other=ultimele # de cifre} și rămâne {result}.',
  'round.cut-whole':
    'Tăiem {cut|one=ultima cifră|few=ultimele # cifre|other=ultimele # de cifre}. Locurile rămase goale înaintea virgulei se umplu cu zerouri: {result}.',
  'round.far': '{x} este mult sub ultimul ordin păstrat, deci se rotunjește la {result}.',
  'round.far-away':
    '{x} este mult sub ultimul ordin păstrat, dar nu este zero, așa că această rotunjire dă {result}.',
} satisfies Record<keyof typeof english, string>;
