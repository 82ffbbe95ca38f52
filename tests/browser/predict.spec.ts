import { expect, test, type Page } from '@playwright/test';

const box = (page: Page) => page.locator('[data-predict]');
const step = (page: Page) => page.locator('[data-step]');

async function type(page: Page, ...answers: string[]) {
  for (const answer of answers) {
    await page.keyboard.type(answer);
    await page.keyboard.press('Enter');
  }
}

test('a whole run by keyboard: a mistake is named, a hint is given, and the score ends it', async ({
  page,
}) => {
  await page.goto('./?q=86+57&predict=1');
  await expect(box(page)).toContainText('Units: which digit stays');
  await expect(page.getByLabel('Digit', { exact: true })).not.toBeFocused();
  const panels = await page.locator('[data-view="paper"]').boundingBox();

  await page.keyboard.press('ArrowRight');
  await expect(page.getByLabel('Digit', { exact: true })).toBeFocused();
  await type(page, '3', '1');
  await expect(box(page)).toContainText('Right.');
  await page.keyboard.press('Enter');
  await expect(box(page)).toContainText('Tens');
  const paper = page.locator('[data-view="paper"]');
  const [band, eight] = await Promise.all(
    [paper.locator('.band'), paper.getByText('8', { exact: true })].map((each) => each.elementHandle()),
  );
  const columnOf = (mark) => mark.evaluate((node) => node.getCTM().e);
  await expect.poll(() => columnOf(band)).toBeCloseTo(await columnOf(eight), 0);
  await type(page, '3', '1');
  await expect(box(page)).toContainText('You dropped the carry 1');
  expect(await page.locator('[data-view="paper"]').boundingBox()).toEqual(panels);
  await type(page, '9', '1');
  await expect(box(page)).toContainText('The answer: Digit 4 · Carry 1');

  await page.keyboard.press('Home');
  await expect(box(page)).toHaveAttribute('data-predict', 'between');
  await page.keyboard.press('End');
  await expect(box(page)).toContainText('You got 1 of 2 right');
  await page.getByRole('button', { name: 'Another like this' }).click();
  await expect(box(page)).toContainText('Units');
  await expect(page.locator('.entry input')).toHaveValue(/^(?!86\+57)\d\d ?\+ ?\d\d$/);
});

test('no way of moving passes a question, and nothing ahead is shown', async ({ page }) => {
  await page.goto('./?q=999+1&predict=1&speed=30');
  await expect(box(page)).toHaveAttribute('data-predict', 'question');
  await page.keyboard.press('End');
  await page.getByRole('slider').fill('5');
  await expect(page.getByRole('slider')).toHaveValue('0');
  await page.locator('.position input').fill('6');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Play' }).click();
  await expect(box(page)).toContainText('Complete your answer first');
  await expect(step(page)).toHaveAttribute('data-step', '0');
  await expect(page.locator('.scrubber i')).toHaveCount(0);
  await expect(page.locator('.picture .future')).toHaveCount(0);
  await expect(page.locator('[data-view="array"] text', { hasText: '3' })).toHaveCount(0);

  // Play goes on by itself to the next question.
  await page.getByRole('button', { name: 'Show me' }).click();
  await expect(box(page)).toContainText('Tens');
  await expect(step(page)).toHaveAttribute('data-step', '2');
});

test('choices work by touch on a phone', async ({ browser, baseURL }) => {
  const page = await browser.newPage({ baseURL, viewport: { width: 360, height: 740 }, hasTouch: true });
  await page.goto('./?q=2+3*4&predict=1&step=3&fold=0');
  await page.getByRole('button', { name: 'Pop +' }).tap();
  await expect(box(page)).toContainText('Not quite.');
  await page.getByRole('button', { name: 'Push ×' }).tap();
  await expect(step(page)).toHaveAttribute('data-step', '4');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await page.close();
});

test('a range of steps ends in its own summary, and a run with no decisions says so', async ({ page }) => {
  await page.goto('./?q=4786+957&predict=1&from=2&to=4');
  await page.getByRole('button', { name: 'Show me' }).click();
  await page.getByRole('button', { name: 'Continue' }).click();
  await expect(box(page)).toContainText('You got 0 of 1');
  await page.goto('./?q=12*34&detail=operations&predict=1');
  await expect(box(page)).toContainText('nothing to predict');
});
