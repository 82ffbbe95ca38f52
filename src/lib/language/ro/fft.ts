import type { fft as english } from '../en/fft.ts';

export const fft = {
  'multiply-fft.start':
    'Privim {a} și {b} ca polinoame, cu cifrele drept coeficienți. Valorile lor în {n|one=un punct|few=# puncte|other=# de puncte} de pe un cerc, rădăcinile unității, determină produsul.',
  'multiply-fft.start-pieces':
    'Despărțim {a} și {b} în bucăți mai mici decât {unit}, ca rotunjirea să fie sigură, și le luăm drept coeficienți. Produsul va fi determinat de {n|one=un punct|few=# puncte|other=# de puncte}.',
  'multiply-fft.load':
    'Copiem {number} în {n|one=o casetă|few=# casete|other=# de casete}, începând cu unitățile, și completăm cu zerouri.',
  'multiply-fft.points':
    'Știm acum ambele polinoame în {n|one=un punct|few=# puncte|other=# de puncte}: puterile lui w, care este o rotație cu 1/{n} din cerc. Înmulțim valorile pereche cu pereche, începând cu {x} {times} {y}.',
  'multiply-fft.pointwise':
    'Prin {n|one=o înmulțire|few=# înmulțiri|other=# de înmulțiri} am aflat valorile produsului. Acum le transformăm înapoi în coeficienți.',
  'multiply-fft.columns':
    'Împărțim fiecare rezultat la {n} și rotunjim, ca să dispară mica eroare a calculatorului. Rămân sumele pe coloane ale produsului.',
  'multiply-fft.join':
    'Împărțim fiecare rezultat la {n}, rotunjim, facem transporturile și unim bucățile din nou în celule: {product}.',
  'transform.shuffle':
    'Punem casetele pare înaintea celor impare, apoi facem la fel în fiecare jumătate. Fiecare jumătate este acum o transformată mai mică.',
  'transform.shuffle-back':
    'Ne întoarcem cu aceeași transformată, dar rotind în sens opus pe cerc. Punem din nou casetele pare înaintea celor impare.',
  'transform.plain':
    'Casetele {i} și {j} folosesc rădăcina 1 și opusa ei, −1, deci nu rotim nimic: din {u} și {v} obținem suma {sum} și diferența {difference}.',
  'transform.turned':
    'Casetele {i} și {j}: rădăcina rotește {v} cu {turn} din cerc, până la {turned}. Adunat la {u}, dă {sum}. Rădăcina opusă îl scade și dă {difference}.',
  'transform.rounded': 'Valorile sunt afișate rotunjit.',
  'view.butterflies': 'Fluturi',
  'view.butterflies.forward': 'coeficienți → valori',
  'view.butterflies.back': 'valori → coeficienți, ori {n}',
  'view.butterflies.some': '{way} ({shown} din {n|one=o casetă|few=# casete|other=# de casete})',
  'view.butterflies.slot': 'Caseta {slot}: {values}',
  'view.butterflies.input': '{name}, caseta {slot}',
} satisfies Record<keyof typeof english, string>;
