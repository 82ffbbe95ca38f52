import type { worksheet as english } from '../en/worksheet.ts';

export const worksheet = {
  'worksheet.title': 'Fișe de lucru · Longhand',
  'worksheet.description': 'Exerciții de aritmetică de tipărit, cu rezolvări complete.',
  'worksheet.print': 'Tipărește',
  'worksheet.new': 'Alte numere',
  'worksheet.copy-link': 'Copiază linkul',

  'worksheet.field.ops': 'Operații',
  'worksheet.field.feature': 'Particularitate',
  'worksheet.field.digits': 'Cifre în primul număr',
  'worksheet.field.second': 'Cifre în numărul adunat sau scăzut',
  'worksheet.field.by': 'Cifre în înmulțitor sau împărțitor',
  'worksheet.field.notation': 'Așezare',
  'worksheet.field.places': 'Rotunjire',
  'worksheet.field.rounding': 'Exact la jumătate',
  'worksheet.field.count': 'Exerciții pentru fiecare operație',
  'worksheet.field.remainders': 'Împărțiri cu rest',
  'worksheet.field.key': 'Adaugă rezolvările',
  'worksheet.unset.second': 'Tot atâtea',
  'worksheet.unset.notation': 'Cea obișnuită în această limbă',
  'worksheet.ties.half-up': 'prin adaos',
  'worksheet.ties.half-even': 'la cifra pară',
  'worksheet.ties.half-down': 'prin lipsă',
  'worksheet.operation.add': 'Adunare',
  'worksheet.operation.subtract': 'Scădere',
  'worksheet.operation.multiply': 'Înmulțire',
  'worksheet.operation.divide': 'Împărțire',
  'worksheet.operation.round': 'Rotunjire',
  'worksheet.feature.any': 'Orice numere',
  'worksheet.feature.no-carry': 'Fără trecere peste ordin',
  'worksheet.feature.carry-chain': 'Transporturi în lanț',
  'worksheet.feature.borrow-zeros': 'Împrumut peste zerouri',
  'worksheet.feature.quotient-zero': 'Un zero la cât',
  'worksheet.feature.tie': 'Rotunjire exact la jumătate',

  'worksheet.needs.no-carry':
    '„Fără trecere peste ordin” se aplică la adunare, scădere și înmulțire. Bifează una dintre ele sau alege altă particularitate.',
  'worksheet.needs.carry-chain':
    'Transporturile în lanț apar la adunare sau la înmulțire. Bifează una dintre ele sau alege altă particularitate.',
  'worksheet.needs.borrow-zeros':
    'Împrumutul peste zerouri apare la scădere. Bifeaz-o sau alege altă particularitate.',
  'worksheet.needs.quotient-zero':
    'Un zero la cât apare la împărțire. Bifeaz-o sau alege altă particularitate.',
  'worksheet.needs.tie':
    'Cazul „exact la jumătate” apare la rotunjire. Bifeaz-o sau alege altă particularitate.',
  'worksheet.cannot.no-operation': 'Încă nu este nimic de exersat. Bifează cel puțin o operație.',
  'worksheet.cannot.second':
    'Numărul adunat sau scăzut nu poate fi mai lung decât primul. Dă-i mai puține cifre sau lungește primul număr.',
  'worksheet.cannot.divisor':
    'Un împărțitor mai lung decât deîmpărțitul nu se cuprinde în el. Dă-i mai puține cifre sau lungește primul număr.',
  'worksheet.cannot.places':
    'O asemenea rotunjire ar tăia toate cifrele. Dă-i primului număr mai multe cifre.',
  'worksheet.cannot.carry-chain':
    'Un lanț trece dintr-o coloană în următoarea. Dă-i primului număr cel puțin 2 cifre.',
  'worksheet.cannot.borrow-zeros':
    'Acest împrumut cere o cifră care dă, un zero și o cifră care primește. Dă-i primului număr cel puțin 3 cifre.',
  'worksheet.cannot.quotient-zero':
    'Câtul trebuie să aibă două cifre ca una să poată fi zero. Alege un deîmpărțit mai lung decât împărțitorul.',
  'worksheet.cannot.find':
    'Nu s-au găsit astfel de exerciții la aceste mărimi. Încearcă mai multe cifre sau altă particularitate.',
  'worksheet.note.some':
    'Nu toate operațiile alese pot avea această particularitate. Pentru cele care nu pot, exercițiile sunt obișnuite.',
  'worksheet.note.repeats':
    'Există puține exerciții cu numere atât de mici, așa că unele se repetă. Mai multe cifre dau mai multe variante.',

  'worksheet.heading': 'Fișa de lucru {seed}',
  'worksheet.key-heading': 'Rezolvările fișei {seed}',
  'worksheet.name': 'Numele',
  'worksheet.date': 'Data',
  'worksheet.number': '{number})',
  'worksheet.do.add': 'Efectuează adunările. Notează transporturile.',
  'worksheet.do.subtract': 'Efectuează scăderile. Notează împrumuturile.',
  'worksheet.do.multiply': 'Efectuează înmulțirile în scris.',
  'worksheet.do.divide': 'Efectuează împărțirile în scris.',
  'worksheet.do.remainders': 'Efectuează împărțirile. Află câtul și restul.',
  'worksheet.do.half-up': 'Rotunjește {to}. Exact la jumătate, rotunjește prin adaos.',
  'worksheet.do.half-even': 'Rotunjește {to}. Exact la jumătate, fă ca ultima cifră păstrată să fie pară.',
  'worksheet.do.half-down': 'Rotunjește {to}. Exact la jumătate, rotunjește prin lipsă.',
  'worksheet.to.places': 'la {places|one=o zecimală|few=# zecimale|other=# de zecimale}',
  'worksheet.to.whole': 'la unități|la zeci|la sute|la mii',
  'worksheet.with-remainder': '{quotient} rest {remainder}',
  'worksheet.working': 'Rezolvarea exercițiului {number}',
  'worksheet.rows': 'Transporturi pe rânduri:',
  'worksheet.row': 'Un produs parțial, cu transporturile lui',
} satisfies Record<keyof typeof english, string>;
