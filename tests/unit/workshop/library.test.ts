import { expect, test } from 'vitest';
import { libraryOf, starterFor } from '../../../src/lib/workshop/library/index.ts';
import { loadTask } from '../../../src/lib/workshop/tasks/index.ts';

test.each(['cpp', 'py'])(
  'a passing routine goes into later starters and the library, in %s',
  async (language) => {
    const passed = { store: (await loadTask('store')).solutions[language] };
    expect(starterFor(await loadTask('add'), language, passed)).toContain('Yours, from the task "store"');
    expect(libraryOf(language, passed)).toContain('Your routines: load, trim.');
  },
);
