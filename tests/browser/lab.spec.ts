import { readFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';

// These wait for real measurements, which a busy machine slows.
test.setTimeout(90_000);

async function ended(page: Page) {
  await expect(page.locator('[data-status="done"]')).toBeVisible({ timeout: 60_000 });
}

async function csv(page: Page) {
  const saved = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download CSV' }).first().click();
  return readFileSync(await (await saved).path(), 'utf8').split('\r\n');
}

test('the cost page, reached from the index, can be cancelled and set to the five pairs', async ({
  page,
}) => {
  await page.goto('./lab/');
  await page.getByRole('link', { name: 'What does a longer number cost?' }).click();
  await expect(page.getByRole('button', { name: 'Faster products', pressed: true })).toBeVisible();
  await page.goto('./lab/cost/?budget=1000');
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.locator('[data-answer]')).toContainText('Cancelled');
  await page.getByRole('button', { name: 'A thousand of each' }).click();
  await expect(page).toHaveURL(/\?preset=thousand$/);
  await ended(page);
  await expect(page.locator('[data-answer]')).toContainText('On 60 and 30 digits, one run takes from');
  await expect(page.getByText('a thousand runs take')).toBeVisible();
  expect((await csv(page))[1]).toMatch(/^"Running carry \(\+\)","Reversed array",10,10,30,[\d.]+,40,30,/);
});

test('the cost page plots slopes and finds a crossover', async ({ page }) => {
  await page.goto('./lab/cost/?methods=multiply-convolution,multiply-karatsuba');
  await ended(page);
  await expect(page.locator('[data-answer]')).toContainText(/^Karatsuba .* Convolution .* digits\.$/);
  await expect(page.getByRole('img', { name: /Digit operations/ })).toContainText(/slope (1\.99|2\.00)/);
});

test('the rounding page marks wrong digits, and takes what is typed', async ({ page }) => {
  await page.goto('./lab/rounding/');
  await expect(page.locator('[data-answer]')).toContainText('30 digits gets 28 of them right');
  await expect(page.locator('.featured mark')).toHaveText('07');
  const field = page.getByLabel('Calculation', { exact: true });
  await field.fill('2 +');
  await field.press('Enter');
  await expect(page.getByRole('alert')).toBeVisible();
  await field.fill('-0,1 - 0,2');
  await field.press('Enter');
  await expect(page).toHaveURL(/q=-0\.1(%20|\+)?-(%20|\+)?0\.2(&|$)/);
  await page.reload();
  await ended(page);
  expect((await csv(page))[2]).toMatch(
    /^"'-0\.1 ?- ?0\.2","Machine double",,"'-0\.3000000000000000444089209850062616169452667236328125",16,1\.48e-16$/,
  );
});

test('the encodings page shows bytes and steps an addition, on a phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto('./lab/encodings/?q=-1969&step=oops');
  await expect(page.getByText('The link gives “oops” for step')).toBeVisible();
  await expect(page.locator('[data-encoding="packed"] [data-byte]')).toHaveText(['01', '96', '9D']);
  await expect(page.getByRole('row', { name: 'uint32' })).toContainText('4294965327');
  await page.getByRole('button', { name: 'Next' }).click();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await expect(page.locator('[data-narration]')).toContainText('12 + 6 = 18');
  await expect(page).toHaveURL(/step=3(&|$)/);
  await page.getByRole('combobox', { name: 'Encoding' }).selectOption('floating');
  await page.getByRole('button', { name: 'Next' }).press('End');
  await expect(page.locator('[data-narration]')).toContainText(/the sum is 1429(?!\.?\d)/);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
