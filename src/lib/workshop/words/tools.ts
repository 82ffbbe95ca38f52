import type { Choice } from '../../common/options.ts';

const en = {
  'tools.connection':
    'The compiler could not be downloaded: the site is out of reach. Try again, and the download goes on from where it stopped.',
  'tools.damaged':
    'Part of the compiler keeps arriving damaged. Try another network, or tell whoever runs this site.',
  'tools.missing':
    'Part of the compiler is missing from this site. Reload the page. If that does not help, tell whoever runs the site.',
  'tools.left-out':
    'This copy of Longhand was published without its compilers, so it cannot run programs. You can still read the tasks and write your code.',
  'tools.memory': 'There is not enough memory to open the compiler. Close other tabs and try again.',
  'tools.old-browser':
    'This browser cannot run the compiler: it is too old, or WebAssembly is turned off. Use a recent Chrome, Edge, Firefox or Safari.',
};

export const tools: Record<Choice<'lang'>, Record<keyof typeof en, string>> = {
  en,
  ro: {
    'tools.connection':
      'Compilatorul nu a putut fi descărcat: site-ul nu răspunde. Încearcă din nou, iar descărcarea continuă de unde s-a oprit.',
    'tools.damaged':
      'O parte din compilator ajunge mereu deteriorată. Încearcă altă rețea sau anunță administratorul site-ului.',
    'tools.missing':
      'O parte din compilator lipsește de pe acest site. Reîncarcă pagina. Dacă nu ajută, anunță administratorul site-ului.',
    'tools.left-out':
      'Această copie Longhand a fost publicată fără compilatoare, așa că nu poate rula programe. Poți totuși să citești problemele și să scrii cod.',
    'tools.memory':
      'Nu este destulă memorie pentru a deschide compilatorul. Închide alte file și încearcă din nou.',
    'tools.old-browser':
      'Acest browser nu poate rula compilatorul: este prea vechi sau WebAssembly este dezactivat. Folosește o versiune recentă de Chrome, Edge, Firefox sau Safari.',
  },
  pl: {
    'tools.connection':
      'Nie udało się pobrać kompilatora: strona nie odpowiada. Spróbuj ponownie, a pobieranie ruszy od miejsca, w którym się zatrzymało.',
    'tools.damaged':
      'Część kompilatora wciąż dociera uszkodzona. Spróbuj w innej sieci albo powiadom administratora strony.',
    'tools.missing':
      'Na tej stronie brakuje części kompilatora. Odśwież stronę. Jeśli to nie pomoże, powiadom jej administratora.',
    'tools.left-out':
      'Tę kopię Longhand opublikowano bez kompilatorów, więc nie uruchamia programów. Nadal możesz czytać zadania i pisać kod.',
    'tools.memory': 'Brakuje pamięci, by otworzyć kompilator. Zamknij inne karty i spróbuj ponownie.',
    'tools.old-browser':
      'Ta przeglądarka nie uruchomi kompilatora: jest za stara albo ma wyłączone WebAssembly. Użyj nowej wersji Chrome, Edge, Firefoksa lub Safari.',
  },
  zh: {
    'tools.connection': '无法下载编译器：连不上网站。请重试，下载会从中断的地方继续。',
    'tools.damaged': '编译器的一部分每次下载都已损坏。请换一个网络，或告知网站管理员。',
    'tools.missing': '本网站缺少编译器的一部分。请刷新页面；如果仍然不行，请告知网站管理员。',
    'tools.left-out': '这份 Longhand 发布时未包含编译器，因此不能运行程序。你仍然可以阅读题目、编写代码。',
    'tools.memory': '内存不足，无法打开编译器。请关闭其他标签页后重试。',
    'tools.old-browser':
      '此浏览器无法运行编译器：版本太旧，或已关闭 WebAssembly。请使用较新的 Chrome、Edge、Firefox 或 Safari。',
  },
};
