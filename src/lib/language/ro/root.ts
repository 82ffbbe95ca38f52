import type { root as english } from '../en/root.ts';

export const root = {
  'option.root': 'Radicali',
  'option.root.digits': 'Cifră cu cifră',
  'option.root.newton': 'Metoda lui Newton',

  'error.root-rational':
    'Cei mai mulți radicali nu sunt numere raționale, așa că modul cu fracții nu are radicali. Alege numerele zecimale.',
  'error.root-degree': 'Ordinul unui radical trebuie să fie un număr întreg, cel puțin 1, ca în root(27; 3).',
  'error.even-root':
    'Un număr negativ nu are rădăcină pătrată și nici altă rădăcină de ordin par, pentru că o putere pară nu este niciodată negativă. Schimbă semnul.',
  'note.unfit.root':
    'Ordinul radicalului este prea mare pentru metoda „{method}”, așa că s-au folosit logaritmi.',

  'shortcut.first-root': 'Rădăcina de ordinul 1 este chiar numărul: {result}.',

  'root.sign':
    'O putere impară păstrează semnul, deci rădăcina lui {a} este negativă. Extragem rădăcina din modul.',
  'root.exact': 'Cifrele lui {a} formează o putere perfectă, deci rădăcina este exactă: {power} = {a}.',
  'root.move-point':
    'Dacă mutăm virgula cu {n|one=o poziție|few=# poziții|other=# de poziții}, virgula rădăcinii se mută cu una. O mutăm deci cu {places|one=o poziție|few=# poziții|other=# de poziții} și extragem rădăcina din {a}.',
  'root.move-back':
    'Acum mutăm virgula rădăcinii înapoi cu {places|one=o poziție|few=# poziții|other=# de poziții}: {result}.',
  'root.pairs':
    'Rădăcina este latura unui pătrat cu aria {a}. Despărțim cifrele în grupe de câte două, cu o grupă care se termină la unități: fiecare dă o cifră a laturii.',
  'root.groups':
    'Despărțim {a} în grupe de câte {n|one=o cifră|few=# cifre|other=# de cifre}, pornind de la virgulă. Fiecare grupă dă o cifră a rădăcinii.',
  'root.bring-pair':
    'Tăiem fiecare pătrățel în {base} {times} {base} mai mici. Latura {root} devine {side}, iar aria rămasă primește două cifre: cu grupa următoare, este {rest}.',
  'root.bring-group': 'Coborâm grupa următoare și obținem {rest}.',
  'root.first':
    'Căutăm cea mai mare cifră care, ridicată la {n|2=pătrat|3=cub|other=puterea #}, nu depășește {rest}. Încercăm {d}.',
  'root.first-square':
    'Începem doar cu aria {rest}. Căutăm cel mai mare pătrat cu latura întreagă care încape în ea. Încercăm latura {d}.',
  'root.estimate-square':
    'Mărim pătratul cu un L. Fiecare braț are lungimea {side}, deci împreună au {slope}. Vedem de câte ori se cuprinde în {rest} și încercăm lățimea {d}.',
  'root.estimate':
    'Fiecare unitate a cifrei noi mărește puterea cu cel puțin {slope}. Vedem de câte ori se cuprinde în {rest} și încercăm cifra {d}.',
  'root.zero':
    'Chiar și cifra 1 ar mări {n|2=pătratul|3=cubul|other=puterea} cu mai mult de {rest}, deci această cifră este 0.',
  'root.zero-square':
    'Chiar și un L de lățime 1 cere mai mult decât aria rămasă, {rest}, deci această cifră este 0.',
  'root.fits':
    'Cu această cifră, {n|2=pătratul|3=cubul|other=puterea} crește cu {sum} = {taken}, care nu depășește {rest}.',
  'root.fits-square':
    'Cu tot cu colț, L-ul are lungimea {slope} + {d} = {length}. Aria lui este {sum} = {taken}, care încape în {rest}.',
  'root.over':
    'Cu această cifră, {n|2=pătratul|3=cubul|other=puterea} crește cu {sum} = {taken}, mai mult decât {rest}. Încercăm {next}.',
  'root.over-square':
    'Cu tot cu colț, L-ul are lungimea {length}. Aria lui este {sum} = {taken}, care depășește aria rămasă, {rest}. Încercăm {next}.',
  'root.first-fits': '{sum} = {taken}, care nu depășește {rest}.',
  'root.subtract': 'Scriem {d} la rădăcină și scădem cât am folosit: {original} − {taken} = {rest}.',
  'root.subtract-square':
    'Scriem {d} la rădăcină: numărată în pătrățele, latura este acum {root}. Scădem aria folosită: {original} − {taken} = {rest}.',
  'root.done-exact': 'Restul este zero și am mai coborî doar zerouri, deci rădăcina este exact {result}.',
  'root.done-cut': 'Avem destule cifre. Încă avem rest, deci rădăcina este între {result} și {next}.',
  'view.square.area': 'aria de umplut: {area}',
  'view.square.left': 'aria rămasă: {area}',
  'view.square.length': 'lungime: {sum}',
  'view.square.strip': 'arie: {sum}',
  'view.square.widened': 'L-ul nu este la scară',
  'root-newton.start-square':
    'Pornim de la aproximarea {guess}. Dacă ea este prea mare, {a} împărțit la ea dă prea puțin, deci media lor este o aproximare mai bună.',
  'root-newton.start':
    'Pornim de la aproximarea {guess}. Rădăcina este unul dintre cei {n|one=# factor|few=# factori|other=# de factori} egali ai lui {a}. Îi luăm egali cu aproximarea pe toți în afară de unul, îl aflăm pe acesta prin împărțire și facem media.',
  'root-newton.partner':
    'Rădăcina este între aproximarea {guess} și câtul {partner}. Facem media factorilor.',
  'root-newton.guess':
    'Noua aproximare este {guess}. La fiecare iterație, numărul cifrelor exacte aproape se dublează.',
  'root-newton.test':
    'Ca să verificăm {guess}, îl ridicăm la {n|2=pătrat|3=cub|other=puterea #} și comparăm.',
  'root-newton.exact': 'Am obținut exact {a}, deci rădăcina este exact {guess}.',
  'root-newton.below':
    'Am obținut mai puțin decât {a}. Media nu este niciodată prea mică, deci toate cifrele lui {guess} sunt corecte. Rădăcina mai are cifre după ele, pe care le tăiem.',
  'root-newton.more': 'Nu am obținut {a}, deci rădăcina mai are și alte cifre.',
  'root-newton.above': 'Încă depășim {a}, deci {guess} este prea mare. Mai facem o iterație.',
} satisfies Record<keyof typeof english, string>;
