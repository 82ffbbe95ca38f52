import type { fixed as english } from '../en/fixed.ts';

export const fixed = {
  'view.fixed.places': '{p|one=# zecimală păstrată|few=# zecimale păstrate|other=# de zecimale păstrate}',

  'fixed.count':
    'Numărăm zecimalele lui {x}. În virgulă fixă {p|0=nu păstrăm niciuna|one=păstrăm exact una|few=păstrăm exact #|other=păstrăm exact #}.',
  'fixed.pad':
    '{places|0=Nu are zecimale|one=Are doar o zecimală|few=Are doar # zecimale|other=Are doar # de zecimale}, deci completăm cu {zeros|one=un zero|few=# zerouri|other=# de zerouri}: {result}. Valoarea nu se schimbă.',
  'fixed.leave':
    '{p|0=Nu are zecimale|one=Are deja o zecimală|few=Are deja # zecimale|other=Are deja # de zecimale}, deci îl lăsăm așa: {result}.',
  'fixed.too-long':
    'Are {places|one=o zecimală|few=# zecimale|other=# de zecimale}, adică {extra|one=una|few=#|other=#} în plus. Trebuie rotunjit, apoi tăiat.',
  'fixed.goes-on': 'Cifrele lui continuă după ultima zecimală păstrată, deci trebuie rotunjit, apoi tăiat.',
  'fixed.unpad': 'Zerourile de la sfârșit doar ar lungi calculul. Le lăsăm deoparte: {a} și {b}.',
} satisfies Record<keyof typeof english, string>;
