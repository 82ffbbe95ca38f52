import { expect, test } from '@playwright/test';
import { button, drawn, expectResult, expectStep, open, paperLines, sentence } from './player.ts';

test.use({ reducedMotion: 'reduce' });

const reversed = (text) => [...text].reverse().join('');

/** Steps to the end and back again, and returns each different state of the result on the way. */
async function walk(page) {
  const states = [];
  for (let step = 0; ; step++) {
    await expectStep(page, step);
    const list = await drawn(page, 'list');
    expect(await drawn(page, 'array')).toBe(reversed(list));
    await expect(page.locator('[data-view="code"] [aria-current]').first()).toBeVisible();
    states.push(list);
    if (await page.locator('[data-result]').count()) break;
    await page.keyboard.press('ArrowRight');
  }
  const paper = await paperLines(page);
  for (let step = states.length - 2; step >= 0; step--) {
    await page.keyboard.press('ArrowLeft');
    expect(await drawn(page, 'list')).toBe(states[step]);
  }
  return { results: states.filter((state, at) => state && state !== states[at - 1]), paper };
}

test('an addition is written from the units', async ({ page }) => {
  await open(page, 'q=4786+957');
  expect(await walk(page)).toEqual({
    results: ['3', '43', '743', '5743'],
    paper: ['4786 + 957 = 5743', '111', '4786', '+957', '5743'],
  });
});

test('a subtraction rewrites the digits that lend, and drops a leading zero', async ({ page }) => {
  await open(page, 'q=1300-522&layout=list&fold=0');
  expect(await walk(page)).toEqual({
    results: ['8', '78', '778', '0778', '778'],
    paper: ['1300 − 522 = 778', '012910', '1300', '−522', '778'],
  });
});

test('a product is the sum of shifted rows', async ({ page }) => {
  await open(page, 'q=312*87');
  const { results, paper } = await walk(page);
  expect(results.join(' ')).toBe('4 84 184 2184 0 60 960 4960 24960 4 44 144 7144 27144');
  expect(paper).toEqual(['312 × 87 = 27144', '312', '×87', '11', '2184', '24960', '27144']);
});

test('a quotient is written from the top, its zero included', async ({ page }) => {
  await open(page, 'q=816/4');
  expect(await walk(page)).toEqual({
    results: ['2', '20', '204'],
    paper: ['816 ÷ 4 = 204', '204', '4816', '−8', '016', '−16', '0'],
  });
});

test('a rounding carries, then cuts', async ({ page }) => {
  await open(page, 'q=round(9.996;2)');
  const { results, paper } = await walk(page);
  expect(results.slice(0, 6).join(' ')).toBe('9996 9906 9006 0006 10006 1000');
  expect(paper).toContain('10.00');
});

test('points are lined up and put back', async ({ page }) => {
  await open(page, 'q=12,5+0,75&step=end');
  await expectResult(page, '13.25');
  expect(await paperLines(page)).toEqual(['12.5 + 0.75 = 13.25', '1', '12.50', '+0.75', '13.25']);
});

test('a full array overflows when the last carry comes', async ({ page }) => {
  await open(page, 'q=9999+1&layout=prefixed&capacity=4&step=8');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await page.keyboard.press('ArrowRight');
  await expect(page.getByRole('alert')).toContainText('holds only 4');
  await expect(page.locator('[data-view="array"] text.error')).toHaveText('1');
  await expect(page.locator('[data-result]')).toHaveCount(0);
});

test('only several operators bring the order of operations', async ({ page }) => {
  await open(page, 'q=2+3');
  await expect(page.locator('[data-view="expression"]')).toHaveCount(0);
  await open(page, 'q=2+3*4&step=7');
  await expect(page.locator('[data-view="expression"] svg')).toHaveAccessibleName(/Output queue: 2 3 4 × \+/);
  await page.keyboard.press('End');
  await expect(sentence(page)).toHaveText('So 2 + 3 × 4 = 14.');
});

test('a finished result can be read whole from the page, though only part of it is in sight', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, 'q=99999999999999999876+124&step=end');
  const digitsIn = (view) => page.locator(`[data-view="${view}"] [data-register="result"] [data-digit]`);
  const value = [...`1${'0'.repeat(20)}`];
  await expect(digitsIn('list')).toHaveText(value);
  await expect(digitsIn('array')).toHaveText(value.toReversed());
  await button(page, 'List').click();
  await expect(digitsIn('list').first()).toBeVisible();
  await expect(digitsIn('list').last()).toBeHidden();
});
