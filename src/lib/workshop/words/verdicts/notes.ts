import type { Choice } from '../../../common/options.ts';

const en = {
  'check.prompts':
    'The words around the answer were set aside. A judge would count them as a wrong answer, so print only the answer there.',
  'check.one-line':
    'The program wants all its input on one line, so it got it that way. The task gives one item to a line.',
  'check.files':
    'The program uses files. The file that it reads held the input, and the file that it writes counted as its output.',
  'check.long-integers':
    'Python’s own long integers did the work, which skips the lesson. Try it with a list of digits.',
  'mistake.too-slow':
    'The answers so far are right, but the program is too slow. At a length of {digits}, numbers {step} times as long took over {growth} times as long, as when every digit meets every other. Use Karatsuba’s method or the FFT.',
  'mistake.out-of-time':
    'The answers so far are right, but the program is too slow: at a length of {digits} it was stopped after {seconds} s. Put several digits in each cell, or use the FFT.',
};

/** What a check allowed that a judge would not, and what it says of speed. */
export const notes: Record<Choice<'lang'>, Record<keyof typeof en, string>> = {
  en,
  ro: {
    'check.prompts':
      'Cuvintele din jurul răspunsului au fost lăsate deoparte. Un evaluator le-ar socoti răspuns greșit, așa că acolo afișează doar răspunsul.',
    'check.one-line':
      'Programul vrea toate datele pe un singur rând, așa că le-a primit astfel. În enunț, fiecare valoare are rândul ei.',
    'check.files':
      'Programul folosește fișiere. Fișierul citit a conținut datele de intrare, iar fișierul scris a fost luat drept ieșire.',
    'check.long-integers':
      'Calculul l-au făcut întregii lungi din Python, deci lecția a fost ocolită. Încearcă cu o listă de cifre.',
    'mistake.too-slow':
      'Răspunsurile de până acum sunt corecte, dar programul e prea lent. La lungimea {digits}, numere de {step} ori mai lungi au cerut un timp de peste {growth} ori mai mare, ca atunci când fiecare cifră se înmulțește cu fiecare. Folosește metoda lui Karatsuba sau FFT.',
    'mistake.out-of-time':
      'Răspunsurile de până acum sunt corecte, dar programul e prea lent: la lungimea {digits} a fost oprit după {seconds} s. Pune mai multe cifre în fiecare celulă sau folosește FFT.',
  },
  pl: {
    'check.prompts':
      'Słowa wokół odpowiedzi zostały pominięte. Sprawdzarka uznałaby je za błędną odpowiedź, więc tam wypisuj tylko wynik.',
    'check.one-line':
      'Program oczekuje wszystkich danych w jednym wierszu, więc tak je dostał. W zadaniu każda wartość ma swój wiersz.',
    'check.files':
      'Program używa plików. Czytany plik zawierał dane wejściowe, a zapisywany został uznany za wyjście.',
    'check.long-integers':
      'Pracę wykonały długie liczby całkowite Pythona, a to omija lekcję. Spróbuj z listą cyfr.',
    'mistake.too-slow':
      'Dotychczasowe odpowiedzi są dobre, ale program jest za wolny. Przy długości {digits} liczby {step} razy dłuższe zajęły ponad {growth} razy więcej czasu, jak przy mnożeniu każdej cyfry przez każdą. Użyj metody Karacuby lub FFT.',
    'mistake.out-of-time':
      'Dotychczasowe odpowiedzi są dobre, ale program jest za wolny: przy długości {digits} został zatrzymany po {seconds} s. Trzymaj kilka cyfr w każdej komórce albo użyj FFT.',
  },
  zh: {
    'check.prompts': '答案前后的提示文字已被忽略。评测系统会把它们判为错误答案，提交时请只输出答案。',
    'check.one-line': '程序要求所有输入都在一行，所以就这样给了它。题目本来是每行一项。',
    'check.files': '程序使用了文件。它读取的文件里放的是输入，它写入的文件算作输出。',
    'check.long-integers': '计算是 Python 自带的大整数完成的，这就跳过了本课的内容。试试用数字列表来做。',
    'mistake.too-slow':
      '目前的答案都对，但程序太慢。到{digits}位时，长度变为{step}倍，用时却超过{growth}倍，就像每一位都与每一位相乘那样。请用 Karatsuba 算法或 FFT。',
    'mistake.out-of-time':
      '目前的答案都对，但程序太慢：在{digits}位时运行{seconds}秒后被停止。请在每个单元里存多位数字，或改用 FFT。',
  },
};
