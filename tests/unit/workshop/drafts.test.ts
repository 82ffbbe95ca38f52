import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { DRAFT, merge, setAside } from '../../../src/lib/course/drafts/draft.ts';
import { Shelf } from '../../../src/lib/course/drafts/shelf.ts';
import { importDrafts } from '../../../src/lib/course/drafts/transfer.ts';
import { decode } from '../../../src/lib/site/store.ts';
import { passedIn, usualLanguage } from '../../../src/lib/workshop/page/standing.ts';

const KEY = 'longhand.draft.add.py';
const written = (source, at) => ({ current: { source, at }, earlier: [] });
const textsOf = ({ current, passed, earlier }) =>
  [current, passed, ...earlier].flatMap((text) => text?.source ?? []);
let items, isFull;

beforeEach(() => {
  [items, isFull] = [new Map(), false];
  vi.stubGlobal('localStorage', {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key) ?? null,
    setItem(key, text) {
      if (isFull) throw new DOMException('', 'QuotaExceededError');
      items.set(key, text);
    },
  });
});
afterEach(() => vi.unstubAllGlobals());

test('a merge keeps every text, and the newer one stands', () => {
  const dated = fc.record({ source: fc.constantFrom(...'abcdefgh'), at: fc.nat(5) });
  const draft = fc.record({
    current: dated,
    passed: fc.option(dated, { nil: undefined }),
    earlier: fc.array(dated),
  });
  fc.assert(
    fc.property(draft, draft, (ours, theirs) => {
      const merged = merge(ours, theirs);
      expect(new Set(textsOf(merged))).toEqual(new Set([...textsOf(ours), ...textsOf(theirs)]));
      expect(merged.current).toBe(theirs.current.at > ours.current.at ? theirs.current : ours.current);
    }),
    { seed: 1 },
  );
});

test('the latest twenty replaced texts are kept, each once', () => {
  let draft = { earlier: [] };
  for (let at = 0; at < 50; at++) draft = setAside(draft, { source: `v${at >> 1}`, at });
  expect(textsOf(draft)).toEqual(Array.from({ length: 20 }, (_, back) => `v${24 - back}`));
});

test('an older import goes under the newer draft, and a second one adds nothing', () => {
  const shelf = new Shelf();
  shelf.update('add.py', () => written('new', 2));
  const file = { 'add.py': written('old', 1), 'gone.cpp': written('kept', 1) };
  expect(shelf.add(file)).toEqual({ count: 2, isKept: true });
  expect(textsOf(shelf.get('add.py'))).toEqual(['new', 'old']);
  expect(Object.keys(shelf.all())).toEqual(['add.py', 'gone.cpp']);
  expect(shelf.add(file).count).toBe(0);
});

test('what a full store refuses is still exported, and is merged with what another tab stores', () => {
  const [tab, other] = [new Shelf(), new Shelf()];
  isFull = true;
  expect(tab.update('add.py', () => written('unsaved', 1))).toBe('full');
  expect(tab.all()).toEqual({ 'add.py': written('unsaved', 1) });
  isFull = false;
  other.update('add.py', () => written('other', 2));
  expect(tab.update('add.py', (draft) => draft)).toBeUndefined();
  expect(textsOf(other.get('add.py'))).toEqual(['other', 'unsaved']);
});

test.each([
  ['{"version":2,"data":{}}', 'newer'],
  ['{"version":1,"data":{"earlier":[null]}}', 'damaged'],
  ['{"version":1,"data":{"current":{"source":"a","at":1e300},"earlier":[]}}', 'damaged'],
  ['{"version":1,', 'damaged'],
])('%s is %s, and is not written over', (text, trouble) => {
  items.set(KEY, text);
  expect(decode(DRAFT, text)).toEqual({ trouble });
  expect(new Shelf().update('add.py', () => written('a', 1))).toBe(trouble);
  expect(items.get(KEY)).toBe(text);
});

test.each([
  [{ version: 2, data: {} }, 'newer'],
  [{ version: 1, data: { 'add.py': written('a', 1), 'e.py': 5 } }, 'damaged'],
  [null, 'damaged'],
])('the drafts %j of a file are refused whole', (part, trouble) => {
  expect(importDrafts(part)).toEqual({ trouble });
  expect(items.size).toBe(0);
});

test('a task opens in the language last used on it, or else on any', () => {
  const drafts = {
    'add.c': { ...written('', 1), passed: { source: 'sum', at: 1 } },
    'add-list.py': written('', 2),
  };
  expect(['add', 'e'].map((task) => usualLanguage(drafts, task))).toEqual(['c', 'py']);
  expect([passedIn(drafts, 'c'), passedIn(drafts, 'cpp')]).toEqual([{ add: 'sum' }, {}]);
});
