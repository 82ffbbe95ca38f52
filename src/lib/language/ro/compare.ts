import type { compare as english } from '../en/compare.ts';

export const compare = {
  'compare.start': 'Care este mai mare, {a} sau {b}? Ne uităm întâi la numărul de cifre.',
  'compare.start-subtract':
    'Putem scădea doar numărul mai mic din cel mai mare, așa că întâi comparăm {a} cu {b}.',
  'compare.longer':
    '{larger} are {more|one=o cifră|few=# cifre|other=# de cifre}, iar {smaller} are doar {fewer|one=una|few=#|other=#}. Numărul cu mai multe cifre este mai mare.',
  'compare.more-cells':
    '{larger} ocupă {more|one=o celulă|few=# celule|other=# de celule}, iar {smaller} doar {fewer}. Numărul mai lung este mai mare.',
  'compare.same-cells':
    'Amândouă ocupă câte {digits|one=o celulă|few=# celule|other=# de celule}, deci căutăm prima deosebire, pornind din stânga.',
  'compare.reaches-higher':
    '{larger} este mai mare, pentru că prima lui cifră are un ordin mai mare decât prima cifră a lui {smaller}.',
  'compare.same-length':
    'Amândouă au câte {digits|one=o cifră|few=# cifre|other=# de cifre}, deci căutăm prima deosebire, pornind din stânga.',
  'compare.same-reach':
    'Ambele încep {wide|1=în aceeași coloană|other=la același ordin}, deci căutăm de la stânga prima diferență.',
  'compare.tie': '{place}: {x} și {y} sunt egale, deci această coloană nu decide nimic.',
  'compare.differs':
    '{place}: {x} {sign} {y}. Cifrele din dreapta nu mai pot schimba nimic, deci {larger} este mai mare.',
  'compare.equal': 'Toate {wide|1=celulele|other=cifrele} coincid, deci numerele sunt egale.',
} satisfies Record<keyof typeof english, string>;
