import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { expectResult } from './player.ts';

const [released, stored] = ['released', 'stored-1'].map((name) =>
  JSON.parse(readFileSync(`tests/promises/${name}.json`, 'utf8')),
);

test('released links open the same calculations, with no complaint', async ({ page }) => {
  for (const { path, result } of released.links) {
    await page.goto('about:blank');
    await page.goto(`./${path}`);
    await expectResult(page, result);
    await expect(page.locator('.notice')).toHaveCount(0);
  }
});

test('released pages are still there', async ({ request }) => {
  for (const path of released.pages) expect((await request.get(`./${path}`)).status(), path).toBe(200);
});

test('what was stored at version 1 shows on the pages', async ({ page }) => {
  await page.addInitScript((items) => {
    for (const [key, value] of Object.entries(items)) localStorage.setItem(key, JSON.stringify(value));
  }, stored);
  await page.goto('./calculator/');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(page.getByRole('link', { name: 'Show the steps' }).last()).toHaveAttribute(
    'href',
    /mode=rational.*rounding=floor/,
  );
  await page.goto('./lessons/');
  await expect(page.getByText('Lessons finished: 1 of')).toBeVisible();
});
