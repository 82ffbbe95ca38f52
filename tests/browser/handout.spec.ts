import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';

const handout = (page) => page.locator('[data-handout]');

async function open(page, query, step) {
  await page.goto(`./?${query}&step=${step}`);
  await expect(page.locator(`[data-step="${step}"][aria-busy=false]`)).toBeVisible();
}

test('the stage prints its whole working, light and with no controls, and stays on its step', async ({
  page,
}) => {
  await open(page, 'q=4786%2B957&theme=dark', 2);
  await expect(handout(page)).toHaveCount(0);
  const sentence = await page.locator('[data-narration]').textContent();
  await page.emulateMedia({ media: 'print' });
  await expect(handout(page).locator('h1')).toHaveText('4786 + 957');
  await expect(handout(page).locator('.answer')).toHaveText('Answer 5743');
  await expect(handout(page)).toHaveCSS('color', 'rgb(31, 35, 48)');
  await expect(page.getByRole('button')).toHaveCount(0);
  await page.emulateMedia({ media: 'screen' });
  await expect(handout(page)).toHaveCount(0);
  await expect(page.locator('[data-narration]')).toHaveText(sentence);
});

test('a handout does not spoil Predict', async ({ page }) => {
  await open(page, 'q=4786%2B957&predict=1', 0);
  await page.emulateMedia({ media: 'print' });
  await expect(handout(page)).toContainText('Predict is on');
  await expect(handout(page)).not.toContainText('5743');
});

test('Share prints, and saves the paper as LaTeX', async ({ page }) => {
  await open(page, 'q=4786%2B957', 2);
  await page.evaluate(() => (window.print = () => dispatchEvent(new Event('beforeprint'))));
  await page.getByRole('button', { name: 'Share' }).click();
  const saving = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download LaTeX' }).click();
  const source = await readFile(await (await saving).path(), 'utf8');
  await expect(page.getByRole('textbox', { name: 'LaTeX' })).toHaveValue(source);
  expect(source).toMatch(/\\definecolor\{ink\d\}\{HTML\}\{0B5CAD\}/);
  await page.getByRole('button', { name: 'Print a handout' }).click();
  await expect(handout(page)).toContainText('5743');
});
