import { expect, test } from 'vitest';
import { speakerOf } from '../../src/lib/language/speakers.ts';
import { explainCrash, explainError } from '../../src/lib/workshop/check/explain.ts';
import { limitsFor } from '../../src/lib/workshop/check/index.ts';
import type { Language } from '../../src/lib/workshop/program.ts';
import { workshopSpeaker } from '../../src/lib/workshop/words/index.ts';
import { build } from './support/judged.ts';

const english = workshopSpeaker(speakerOf('en'));
const main = (body: string) => `int main() { ${body} }`;

/** What the learner is told of the first error, or else of the crash. */
async function told(source: string, language: Language) {
  const built = await build(source, language);
  const remarks =
    'errors' in built
      ? [
          explainError(built.errors[0], language) ?? {
            key: 'crash.other' as const,
            values: { ...built.errors[0] },
          },
        ]
      : explainCrash((await built.program.run('7\n', limitsFor('7'))).crash!, language);
  return remarks.map(({ key, values }) => english.text(key, values)).join(' ');
}

test.each<[Language, string, string]>([
  ['cpp', main('throw 1;'), 'throw and try'],
  ['cpp', main('try {} catch (...) {}'), 'throw and try'],
  ['cpp', main('int a = 1 return a;'), 'A ; is missing'],
  ['cpp', main('cout << 1;'), '#include <iostream>'],
  ['cpp', main('std::vector<int> a;'), '#include <'],
  ['cpp', main('strlen("");'), '#include <cstring>'],
  ['c', main('FILE *in;'), '#include <stdio.h>'],
  ['cpp', 'namespace std { int cout; }' + main('cout++;'), 'Write std::cout'],
  ['cpp', main('return carry;'), 'Nothing is called carry'],
  ['cpp', main('int a = 1；'), '； only looks like ;'],
  ['cpp', main('int a = （1);'), '（ only looks like ('],
  ['cpp', main('char a = ‘0’;'), "‘ only looks like '"],
  ['cpp', 'int add() { return 0; }', 'There is no main'],
  ['c', 'int add() { return 0; }', 'There is no main'],
  ['cpp', 'void main() {}', 'int main()'],
  ['cpp', 'int add();' + main('add();'), 'add() is declared and used'],
  ['cpp', '#include <gmp.h>\n' + main(''), 'no header gmp.h'],
  ['cpp', 'struct N { int a; };' + main('N n; n.b = 1;'), 'nothing called b'],
  ['cpp', 'struct N { int a; };' + main('N *n; n.a = 1;'), 'Write ->'],
  ['cpp', 'int main() {', '} is missing'],
  ['cpp', main('} }'), 'do not pair up'],
  ['cpp', main('int a; int a;'), 'a is already taken'],
  ['cpp', 'void f(int) {}' + main('f();'), 'f cannot take'],
  ['cpp', main('long a = 2000000000; a += a;'), 'long has 32 bits'],
  ['cpp', main('int a[3] = {}, i = 3; return a[i];'), 'a[3]: the cells run from 0 to 2'],
  ['cpp', main('int carry; return carry + 1;'), 'carry is read before'],
  ['py', 'if 1:\nprint(1)', 'must be indented'],
  ['py', 'a = 1\n  b = 2', 'indent does not match'],
  ['py', 'if 1\n  pass', 'ends with a colon'],
  ['py', 'print(1', 'This ( is never closed'],
  ['py', 'print("1)', 'quotation mark'],
  ['py', 'print 1', 'needs brackets'],
  ['py', 'if a = 1: pass', 'write =='],
  ['py', 'print（1)', '（ only looks like ('],
  ['py', 'print(carry)', 'Nothing is called carry'],
  ['py', 'input(); input()', 'more lines'],
  ['py', 'int("1 2")', "given '1 2'"],
  ['py', 'input() + 1', 'Text and a number'],
  ['py', '[1][2 / 2]', '// gives'],
  ['py', 'a = [1]\ni = 1\na[i]', 'a[1]: the cells run from 0 to 0'],
  ['py', 'p = None\np.next', 'p is None'],
])('%s: %j', async (language, source, words) => {
  expect(await told(source, language)).toContain(words);
});
