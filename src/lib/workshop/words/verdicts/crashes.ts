import type { Choice } from '../../../common/options.ts';

const en = {
  'crash.loop': 'The program did not end. Look for a loop whose condition never changes.',
  'crash.output': 'The program kept printing, and was stopped. Look for a loop that prints and never ends.',
  'crash.memory':
    'The program ran out of memory. Look for a loop that keeps adding cells or nodes, or for a huge or negative size.',
  'crash.recursion':
    'The calls went too deep. A function that calls itself needs a case in which it stops, and each call must come nearer to it.',
  'crash.index': 'An index lies outside its array.',
  'crash.index.named': 'An index lies outside {name}.',
  'crash.index.cell': 'There is no cell {cell}: that index lies outside the array.',
  'crash.index.sized': 'There is no cell {cell}: the cells run from 0 to {last}.',
  'crash.index.no-cells': 'There is no cell {cell}: the array is empty.',
  'crash.empty': 'The program took an element from something that is empty.',
  'crash.empty.named': 'The program took an element from {name}, which is empty.',
  'crash.null': 'The program followed a null pointer, which points to nothing.',
  'crash.null.named': '{name} is null here: it points to nothing. Test it before you follow it.',
  'crash.none':
    'The program used None as if it were a value. A list may have ended, or a function may lack a return.',
  'crash.none.named': '{name} is None here. A list may have ended, or a function may lack a return.',
  'crash.freed': 'The program used memory that had already been freed.',
  'crash.freed.named': '{name} points to memory that has already been freed.',
  'crash.bad-pointer': 'The program used a pointer to memory that is not its own.',
  'crash.bad-pointer.named': '{name} points to memory that is not the program’s own.',
  'crash.unset': 'A value is read before it has been set. Give it one first.',
  'crash.unset.named': '{name} is read before it has been set. Give it a value first.',
  'crash.no-return': 'A function reached its end with no return, though it should give a value.',
  'crash.no-return.named': '{name} reached its end with no return, though it should give a value.',
  'crash.overflow': 'A result does not fit in the type {type}.',
  'crash.overflow.int':
    'An int holds up to 2147483647. Work this out as long long, or keep the cells smaller.',
  'crash.overflow.long':
    'Here long has 32 bits, as on Windows, and holds no more than an int. Write long long, which has 64 everywhere.',
  'crash.overflow.widest':
    'No machine integer holds a long number. Keep it in cells, and carry before they grow too large.',
  'crash.shift': 'A shift by a negative count, or by too many bits for its type.',
  'crash.division': 'The program divided by zero.',
  'crash.aborted': 'The program stopped itself with an error.',
  'crash.other': 'The program stopped with an error: {text}',
  'crash.unknown-name':
    'Nothing is called {name} at this point. Check its spelling, and that it is set or imported first.',
  'crash.no-input': 'The program asked for more lines than the input has.',
  'crash.not-a-number': 'int() was given {text}, which is not a whole number.',
  'crash.text-and-number':
    'Text and a number were mixed. int() turns a character into a digit, and str() turns it back.',
  'crash.float-index':
    'A whole number is needed here. In Python / gives a float, and // gives a whole number.',
  'crash.too-long':
    'The number is too long for a machine number. Read it as text, and keep its digits apart.',
};

/** Why a run was stopped. */
export const crashes: Record<Choice<'lang'>, Record<keyof typeof en, string>> = {
  en,
  ro: {
    'crash.loop': 'Programul nu s-a terminat. Caută o buclă a cărei condiție nu se schimbă niciodată.',
    'crash.output': 'Programul a tot afișat și a fost oprit. Caută o buclă care afișează și nu se termină.',
    'crash.memory':
      'Programul a rămas fără memorie. Caută o buclă care tot adaugă celule sau noduri, ori o mărime uriașă sau negativă.',
    'crash.recursion':
      'Apelurile au mers prea adânc. O funcție care se autoapelează are nevoie de un caz de oprire, de care fiecare apel să se apropie.',
    'crash.index': 'Un indice este în afara tabloului.',
    'crash.index.named': 'Un indice este în afara lui {name}.',
    'crash.index.cell': 'Celula {cell} nu există: indicele este în afara tabloului.',
    'crash.index.sized': 'Celula {cell} nu există: celulele merg de la 0 la {last}.',
    'crash.index.no-cells': 'Celula {cell} nu există: tabloul este gol.',
    'crash.empty': 'Programul a luat un element dintr-un container gol.',
    'crash.empty.named': 'Programul a luat un element din {name}, care este gol.',
    'crash.null': 'Programul a urmat un pointer nul, care nu indică nimic.',
    'crash.null.named': '{name} este nul aici: nu indică nimic. Verifică-l înainte să-l urmezi.',
    'crash.none':
      'Programul a folosit None ca pe o valoare. Poate s-a terminat o listă sau unei funcții îi lipsește return.',
    'crash.none.named':
      '{name} este None aici. Poate s-a terminat o listă sau unei funcții îi lipsește return.',
    'crash.freed': 'Programul a folosit memorie deja eliberată.',
    'crash.freed.named': '{name} indică memorie deja eliberată.',
    'crash.bad-pointer': 'Programul a folosit un pointer către memorie care nu îi aparține.',
    'crash.bad-pointer.named': '{name} indică memorie care nu aparține programului.',
    'crash.unset': 'O valoare este citită înainte să fie stabilită. Inițializeaz-o mai întâi.',
    'crash.unset.named': '{name} se citește înainte să primească o valoare. Dă-i mai întâi una.',
    'crash.no-return': 'O funcție a ajuns la sfârșit fără return, deși trebuie să dea o valoare.',
    'crash.no-return.named': '{name} a ajuns la sfârșit fără return, deși trebuie să dea o valoare.',
    'crash.overflow': 'Un rezultat nu încape în tipul {type}.',
    'crash.overflow.int':
      'Un int ține cel mult 2147483647. Calculează în long long sau păstrează celulele mai mici.',
    'crash.overflow.long':
      'Aici long are 32 de biți, ca pe Windows, și nu ține mai mult decât un int. Scrie long long, care are 64 peste tot.',
    'crash.overflow.widest':
      'Niciun întreg al mașinii nu ține un număr lung. Păstrează-l în celule și fă transportul înainte să crească prea mult.',
    'crash.shift': 'O deplasare cu un număr negativ de biți sau cu prea mulți pentru tipul ei.',
    'crash.division': 'Programul a împărțit la zero.',
    'crash.aborted': 'Programul s-a oprit singur cu o eroare.',
    'crash.other': 'Programul s-a oprit cu o eroare: {text}',
    'crash.unknown-name':
      'Nimic nu se numește {name} în acest punct. Verifică scrierea și dacă e definit sau importat mai înainte.',
    'crash.no-input': 'Programul a cerut mai multe rânduri decât au datele de intrare.',
    'crash.not-a-number': 'int() a primit {text}, care nu este un număr întreg.',
    'crash.text-and-number':
      'S-au amestecat un text și un număr. int() face dintr-un caracter o cifră, iar str() face invers.',
    'crash.float-index': 'Aici trebuie un număr întreg. În Python, / dă un float, iar // dă un întreg.',
    'crash.too-long':
      'Numărul e prea lung pentru un număr al mașinii. Citește-l ca text și ține-i cifrele separat.',
  },
  pl: {
    'crash.loop': 'Program się nie zakończył. Poszukaj pętli, której warunek nigdy się nie zmienia.',
    'crash.output':
      'Program wypisywał bez końca i został zatrzymany. Poszukaj pętli, która wypisuje i się nie kończy.',
    'crash.memory':
      'Programowi zabrakło pamięci. Poszukaj pętli, która ciągle dodaje komórki lub węzły, albo ogromnego lub ujemnego rozmiaru.',
    'crash.recursion':
      'Wywołania zeszły za głęboko. Funkcja rekurencyjna potrzebuje przypadku końcowego, a każde wywołanie musi się do niego zbliżać.',
    'crash.index': 'Indeks wychodzi poza tablicę.',
    'crash.index.named': 'Indeks wychodzi poza {name}.',
    'crash.index.cell': 'Nie ma komórki {cell}: ten indeks wychodzi poza tablicę.',
    'crash.index.sized': 'Nie ma komórki {cell}: komórki mają numery od 0 do {last}.',
    'crash.index.no-cells': 'Nie ma komórki {cell}: tablica jest pusta.',
    'crash.empty': 'Program sięgnął po element pustego kontenera.',
    'crash.empty.named': 'Program sięgnął po element z {name}, a tam nic nie ma.',
    'crash.null': 'Program użył pustego wskaźnika, który na nic nie wskazuje.',
    'crash.null.named': 'Wskaźnik {name} jest tu pusty: na nic nie wskazuje. Sprawdź go przed użyciem.',
    'crash.none': 'Program użył None jak wartości. Może skończyła się lista albo w funkcji brakuje return.',
    'crash.none.named': '{name} ma tu wartość None. Może skończyła się lista albo w funkcji brakuje return.',
    'crash.freed': 'Program użył pamięci, która została już zwolniona.',
    'crash.freed.named': '{name} wskazuje na pamięć, która została już zwolniona.',
    'crash.bad-pointer': 'Program użył wskaźnika do pamięci, która do niego nie należy.',
    'crash.bad-pointer.named': '{name} wskazuje na pamięć, która nie należy do programu.',
    'crash.unset': 'Wartość jest czytana, zanim została ustawiona. Najpierw ją nadaj.',
    'crash.unset.named': 'Program czyta {name} przed nadaniem wartości. Najpierw ją nadaj.',
    'crash.no-return': 'Funkcja doszła do końca bez return, choć powinna zwrócić wartość.',
    'crash.no-return.named': 'Funkcja {name} doszła do końca bez return, choć powinna zwrócić wartość.',
    'crash.overflow': 'Wynik nie mieści się w typie {type}.',
    'crash.overflow.int':
      'Typ int mieści najwyżej 2147483647. Licz to w long long albo używaj mniejszych komórek.',
    'crash.overflow.long':
      'Tutaj long ma 32 bity, jak w Windows, i mieści tyle co int. Napisz long long, który wszędzie ma 64.',
    'crash.overflow.widest':
      'Żaden typ maszynowy nie pomieści długiej liczby. Trzymaj ją w komórkach i przenoś, zanim za bardzo urosną.',
    'crash.shift': 'Przesunięcie o ujemną liczbę bitów albo o zbyt wiele dla tego typu.',
    'crash.division': 'Program podzielił przez zero.',
    'crash.aborted': 'Program sam zatrzymał się z błędem.',
    'crash.other': 'Program zatrzymał się z błędem: {text}',
    'crash.unknown-name':
      'W tym miejscu nic nie nazywa się {name}. Sprawdź pisownię oraz to, czy nazwa jest wcześniej ustawiona lub zaimportowana.',
    'crash.no-input': 'Program chciał wczytać więcej wierszy, niż jest na wejściu.',
    'crash.not-a-number': 'int() dostało {text}, a to nie jest liczba całkowita.',
    'crash.text-and-number': 'Pomieszano tekst z liczbą. int() zamienia znak na cyfrę, a str() z powrotem.',
    'crash.float-index':
      'Tu potrzebna jest liczba całkowita. W Pythonie / daje float, a // liczbę całkowitą.',
    'crash.too-long': 'Liczba jest za długa na typ maszynowy. Wczytaj ją jako tekst i trzymaj cyfry osobno.',
  },
  zh: {
    'crash.loop': '程序没有结束。找一找条件永远不变的循环。',
    'crash.output': '程序不停地输出，已被停止。找一找一直输出却不结束的循环。',
    'crash.memory': '程序耗尽了内存。找一找不断添加单元或结点的循环，或者过大、为负的长度。',
    'crash.recursion': '调用层数太深。递归函数需要一个终止条件，而且每次调用都要更接近它。',
    'crash.index': '下标超出了数组的范围。',
    'crash.index.named': '下标超出了 {name} 的范围。',
    'crash.index.cell': '不存在 {cell}：这个下标超出了数组的范围。',
    'crash.index.sized': '不存在 {cell}：下标的范围是 0 到 {last}。',
    'crash.index.no-cells': '不存在 {cell}：数组是空的。',
    'crash.empty': '程序从空的容器里取元素。',
    'crash.empty.named': '程序从 {name} 里取元素，但它是空的。',
    'crash.null': '程序使用了空指针，它不指向任何东西。',
    'crash.null.named': '{name} 在这里是空指针，不指向任何东西。使用前先判断一下。',
    'crash.none': '程序把 None 当作值来用。可能是链表已经到头，或者函数缺少 return。',
    'crash.none.named': '{name} 在这里是 None。可能是链表已经到头，或者函数缺少 return。',
    'crash.freed': '程序使用了已经释放的内存。',
    'crash.freed.named': '{name} 指向已经释放的内存。',
    'crash.bad-pointer': '程序使用的指针指向不属于它的内存。',
    'crash.bad-pointer.named': '{name} 指向不属于程序的内存。',
    'crash.unset': '有一个值还没赋值就被读取了。请先给它赋值。',
    'crash.unset.named': '{name} 还没赋值就被读取了。请先给它赋值。',
    'crash.no-return': '函数应当返回一个值，却没有执行 return 就结束了。',
    'crash.no-return.named': '{name} 应当返回一个值，却没有执行 return 就结束了。',
    'crash.overflow': '结果超出了 {type} 类型的范围。',
    'crash.overflow.int': 'int 最大是 2147483647。请用 long long 来算，或者让单元小一些。',
    'crash.overflow.long':
      '这里的 long 和 Windows 上一样只有 32 位，不比 int 大。请写 long long，它在哪里都是 64 位。',
    'crash.overflow.widest': '任何机器整数都装不下大数。请把它存在单元里，并在单元变得太大之前进位。',
    'crash.shift': '移位的位数是负数，或者超出了类型的宽度。',
    'crash.division': '程序除以了零。',
    'crash.aborted': '程序因错误而自行终止。',
    'crash.other': '程序因错误而停止：{text}',
    'crash.unknown-name': '到这里还没有叫 {name} 的东西。检查拼写，以及是否已先赋值或导入。',
    'crash.no-input': '程序要读的行数比输入的多。',
    'crash.not-a-number': '传给 int() 的是 {text}，它不是整数。',
    'crash.text-and-number': '文本和数混用了。int() 把字符变成数字，str() 把它变回去。',
    'crash.float-index': '这里需要整数。在 Python 里，/ 得到浮点数，// 才得到整数。',
    'crash.too-long': '这个数太长，机器数装不下。请把它当作文本读入，逐位保存。',
  },
};
