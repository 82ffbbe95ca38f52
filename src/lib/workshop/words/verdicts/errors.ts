import type { Choice } from '../../../common/options.ts';

const en = {
  'compile.exceptions':
    'throw and try do not compile here, though they are good C++. Return a value that tells of the error instead.',
  'compile.semicolon': 'A ; is missing, here or at the end of the line before.',
  'compile.no-main': 'There is no main. A whole program starts at int main().',
  'compile.main-type': 'main must be written int main().',
  'compile.no-body': '{name} is declared and used, but is defined nowhere.',
  'compile.no-header':
    'There is no header {name} here. Check its spelling: a program is one file, with the standard library only.',
  'compile.no-member': 'This type has nothing called {name}. Check its spelling.',
  'compile.unclosed': 'A bracket is still open: {mark} is missing, here or earlier.',
  'compile.never-closed': 'This {mark} is never closed.',
  'compile.braces': 'The braces above this line do not pair up.',
  'compile.quote': 'A quotation mark is opened and never closed.',
  'compile.twice': 'The name {name} is already taken. Give one of the two another name.',
  'compile.ambiguous':
    'The name {name} means two things, and one may be the standard library’s. Give yours another name.',
  'compile.arguments': '{name} cannot take these arguments. Check their number and their types.',
  'compile.arrow': 'Write -> after a pointer, and a dot after anything else.',
  'compile.undeclared':
    'Nothing is called {name} at this point. Check its spelling, and that it is declared above and in sight.',
  'compile.include': '{name} needs #include <{header}> at the top.',
  'compile.include-std':
    'If this is the library’s {name}, it needs #include <{header}> at the top, and std:: before it or using namespace std;',
  'compile.std': 'Write std::{name}, or put using namespace std; after the includes.',
  'compile.wide-mark':
    '{mark} only looks like {plain} and is another character. Type it again with an English keyboard layout.',
  'compile.odd-character':
    'This line holds a character that code cannot, perhaps an invisible one. Type the line again.',
  'compile.indent-wanted':
    'The lines after a colon must be indented. If there is nothing to do yet, write pass.',
  'compile.indent':
    'This line’s indent does not match its block. Indent all its lines alike, with spaces and no tabs.',
  'compile.colon': 'A line that starts with if, else, for, while or def ends with a colon.',
  'compile.print': 'This is Python 3, where print needs brackets: print(x).',
  'compile.equals': 'One = sets a variable. To compare, write ==.',
};

/** The common errors of Clang and Python, in plain words. */
export const errors: Record<Choice<'lang'>, Record<keyof typeof en, string>> = {
  en,
  ro: {
    'compile.exceptions':
      'throw și try nu se compilează aici, deși sunt C++ corect. Întoarce în schimb o valoare care semnalează eroarea.',
    'compile.semicolon': 'Lipsește un ; aici sau la sfârșitul rândului dinainte.',
    'compile.no-main': 'Nu există main. Un program întreg începe de la int main().',
    'compile.main-type': 'main trebuie scris int main().',
    'compile.no-body': '{name} este declarat și folosit, dar nu e definit nicăieri.',
    'compile.no-header':
      'Aici nu există antetul {name}. Verifică scrierea: programul e un singur fișier, doar cu biblioteca standard.',
    'compile.no-member': 'Acest tip nu are nimic numit {name}. Verifică scrierea.',
    'compile.unclosed': 'O paranteză a rămas deschisă: lipsește {mark} aici sau mai sus.',
    'compile.never-closed': 'Această paranteză {mark} nu se închide niciodată.',
    'compile.braces': 'Acoladele de deasupra acestui rând nu sunt în perechi.',
    'compile.quote': 'Niște ghilimele se deschid și nu se mai închid.',
    'compile.twice': 'Numele {name} este deja folosit. Dă-i unuia dintre cele două alt nume.',
    'compile.ambiguous':
      'Numele {name} înseamnă două lucruri, iar unul poate fi din biblioteca standard. Dă-i alt nume celui definit de tine.',
    'compile.arguments': '{name} nu poate primi aceste argumente. Verifică numărul și tipurile lor.',
    'compile.arrow': 'Scrie -> după un pointer și punct după orice altceva.',
    'compile.undeclared':
      'Nimic nu se numește {name} în acest punct. Verifică scrierea și dacă e declarat mai sus, într-un bloc vizibil.',
    'compile.include': '{name} are nevoie de #include <{header}> la început.',
    'compile.include-std':
      'Dacă e vorba de {name} din bibliotecă, are nevoie de #include <{header}> la început și de std:: în față sau de using namespace std;',
    'compile.std': 'Scrie std::{name} sau pune using namespace std; după directivele #include.',
    'compile.wide-mark':
      '{mark} doar seamănă cu {plain} și este alt caracter. Scrie-l din nou cu tastatura engleză.',
    'compile.odd-character':
      'Acest rând conține un caracter nepermis în cod, poate unul invizibil. Scrie rândul din nou.',
    'compile.indent-wanted':
      'Rândurile de după două puncte trebuie indentate. Dacă încă nu e nimic de făcut, scrie pass.',
    'compile.indent':
      'Indentarea acestui rând nu se potrivește cu blocul lui. Indentează-i toate rândurile la fel, cu spații, fără taburi.',
    'compile.colon': 'Un rând care începe cu if, else, for, while sau def se termină cu două puncte.',
    'compile.print': 'Acesta este Python 3, în care print cere paranteze: print(x).',
    'compile.equals': 'Un singur = atribuie o valoare. Pentru comparație, scrie ==.',
  },
  pl: {
    'compile.exceptions':
      'throw i try tutaj się nie kompilują, choć to poprawny C++. Zamiast nich zwróć wartość oznaczającą błąd.',
    'compile.semicolon': 'Brakuje ; tutaj albo na końcu poprzedniego wiersza.',
    'compile.no-main': 'Brakuje funkcji main. Cały program zaczyna się od int main().',
    'compile.main-type': 'Funkcję main trzeba zapisać jako int main().',
    'compile.no-body': 'Nazwa {name} jest zadeklarowana i użyta, ale nigdzie nie ma definicji.',
    'compile.no-header':
      'Nie ma tu nagłówka {name}. Sprawdź pisownię: program to jeden plik, tylko z biblioteką standardową.',
    'compile.no-member': 'Ten typ nie ma niczego o nazwie {name}. Sprawdź pisownię.',
    'compile.unclosed': 'Nawias jest wciąż otwarty: brakuje {mark} tutaj lub wcześniej.',
    'compile.never-closed': 'Ten nawias {mark} nie został zamknięty.',
    'compile.braces': 'Klamry powyżej tego wiersza nie tworzą par.',
    'compile.quote': 'Cudzysłów został otwarty, ale nie zamknięty.',
    'compile.twice': 'Nazwa {name} jest już zajęta. Zmień jedną z nich.',
    'compile.ambiguous':
      'Nazwa {name} oznacza dwie rzeczy, a jedna może pochodzić z biblioteki standardowej. Nazwij swoją inaczej.',
    'compile.arguments': '{name} nie przyjmuje takich argumentów. Sprawdź ich liczbę i typy.',
    'compile.arrow': 'Po wskaźniku pisz ->, a po wszystkim innym kropkę.',
    'compile.undeclared':
      'W tym miejscu nic nie nazywa się {name}. Sprawdź pisownię oraz to, czy deklaracja jest wyżej i w zasięgu.',
    'compile.include': '{name} wymaga #include <{header}> na początku.',
    'compile.include-std':
      'Jeśli to {name} z biblioteki, wymaga #include <{header}> na początku oraz std:: przed nazwą albo using namespace std;',
    'compile.std': 'Napisz std::{name} albo dodaj using namespace std; po dyrektywach #include.',
    'compile.wide-mark':
      '{mark} tylko wygląda jak {plain} i jest innym znakiem. Wpisz go ponownie w angielskim układzie klawiatury.',
    'compile.odd-character':
      'W tym wierszu jest znak niedozwolony w kodzie, być może niewidoczny. Wpisz wiersz od nowa.',
    'compile.indent-wanted':
      'Wiersze po dwukropku muszą mieć wcięcie. Jeśli nie ma jeszcze nic do zrobienia, napisz pass.',
    'compile.indent':
      'Wcięcie tego wiersza nie pasuje do bloku. Wszystkie jego wiersze wcinaj tak samo, spacjami, bez tabulatorów.',
    'compile.colon': 'Wiersz zaczynający się od if, else, for, while lub def kończy się dwukropkiem.',
    'compile.print': 'To Python 3, w którym print wymaga nawiasów: print(x).',
    'compile.equals': 'Pojedyncze = przypisuje wartość. Do porównania napisz ==.',
  },
  zh: {
    'compile.exceptions': 'throw 和 try 虽然是正确的 C++，在这里却不能编译。请改用返回值来表示错误。',
    'compile.semicolon': '这里或上一行末尾缺少分号 ;。',
    'compile.no-main': '没有 main 函数。完整的程序从 int main() 开始。',
    'compile.main-type': 'main 必须写成 int main()。',
    'compile.no-body': '{name} 已声明并被使用，却没有定义。',
    'compile.no-header': '这里没有头文件 {name}。请检查拼写：程序只能是一个文件，并且只能用标准库。',
    'compile.no-member': '这个类型没有叫 {name} 的成员。请检查拼写。',
    'compile.unclosed': '有括号没有闭合：这里或前面缺少 {mark}。',
    'compile.never-closed': '这个 {mark} 没有闭合。',
    'compile.braces': '这一行之前的花括号不配对。',
    'compile.quote': '引号没有闭合。',
    'compile.twice': '名字 {name} 已被使用。请给其中一个改名。',
    'compile.ambiguous': '名字 {name} 有两种含义，其中一个可能来自标准库。请给你的那个改名。',
    'compile.arguments': '{name} 不能接受这些参数。请检查参数的个数和类型。',
    'compile.arrow': '指针后面用 ->，其他情况用点号。',
    'compile.undeclared': '到这里还没有叫 {name} 的东西。检查拼写，以及它是否已在前面声明并在作用域内。',
    'compile.include': '使用 {name} 需要在开头写 #include <{header}>。',
    'compile.include-std':
      '如果指的是标准库的 {name}，需要在开头写 #include <{header}>，并在它前面加 std:: 或写 using namespace std;',
    'compile.std': '请写 std::{name}，或在 #include 之后加上 using namespace std;',
    'compile.wide-mark': '{mark} 是全角或中文符号，不是 {plain}。请切换到英文输入法重新输入。',
    'compile.odd-character': '这一行有代码里不允许的字符，可能是看不见的全角空格。请重新输入这一行。',
    'compile.indent-wanted': '冒号后面的行必须缩进。如果暂时没有内容，就写 pass。',
    'compile.indent': '这一行的缩进与所在的代码块不一致。同一块的各行要缩进相同，只用空格，不用制表符。',
    'compile.colon': '以 if、else、for、while 或 def 开头的行要以冒号结尾。',
    'compile.print': '这里是 Python 3，print 需要括号：print(x)。',
    'compile.equals': '一个 = 是赋值。比较要写 ==。',
  },
};
