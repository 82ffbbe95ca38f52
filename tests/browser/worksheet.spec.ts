import { expect, test } from '@playwright/test';

const questions = (page) => page.locator('[data-sheet="exercises"] li');
const answers = (page) => page.locator('[data-sheet="key"] li');

test('the choices make a link, and the link makes the same sheet', async ({ page }) => {
  await page.goto('./worksheet/');
  await expect(questions(page).first()).toHaveText('1) 1851 + 9592 =');
  await page.getByRole('checkbox', { name: 'Division' }).check();
  await page.getByLabel('Feature').selectOption('quotient-zero');
  await page.getByRole('button', { name: 'New numbers' }).click();
  await expect(page).toHaveURL(/ops=add,subtract,divide&feature=quotient-zero&seed=\d+$/);
  await expect(questions(page).first()).not.toHaveText('1) 1851 + 9592 =');
  await expect(answers(page).last().locator('b')).toContainText('0');
  const before = await questions(page).allTextContents();
  await page.reload();
  await expect(questions(page)).toHaveText(before);
});

test('a bad value is named, and an impossible sheet explained', async ({ page }) => {
  await page.goto('./worksheet/?count=lots&digits=2&feature=borrow-zeros');
  await expect(page.getByText('“lots” for count')).toBeVisible();
  await expect(page.getByRole('alert')).toContainText('at least 3 digits');
  await page.getByLabel('Digits in the first number').selectOption('3');
  await expect(answers(page)).toHaveCount(12);
});

test('it prints black on white from the dark theme, with the key on a page of its own', async ({ page }) => {
  await page.goto('./worksheet/?theme=dark&ops=add,divide&count=1');
  await expect(answers(page).locator('svg')).toHaveCount(2);
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('button')).toHaveCount(0);
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  const inks = await page
    .locator('[data-sheet] :is(text, p, h2)')
    .evaluateAll((all) => all.map((each) => getComputedStyle(each).color));
  expect(new Set(inks)).toEqual(new Set(['rgb(0, 0, 0)']));
  for (const format of ['A4', 'Letter'])
    expect((await page.pdf({ format })).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(2);
});

test('the widest exercises fit a phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto('./worksheet/?ops=multiply,divide&digits=12&by=6&count=1&notation=inline');
  await expect(answers(page)).toHaveCount(2);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test('a row too many for a page is not given one of its own', async ({ page }) => {
  await page.goto('./worksheet/?ops=add&count=16&key=0');
  await expect(questions(page)).toHaveCount(16);
  await page.pdf({ format: 'A4' });
  await expect(page.locator('[data-new-page]')).toHaveText(/^10\)/);
  await page.goto('./worksheet/?ops=add&count=13&key=0');
  await expect(questions(page)).toHaveCount(13);
  expect((await page.pdf({ format: 'Letter' })).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
});
