import { expect, test } from '@playwright/test';
import { expectResult, expectStep, open, player, sentence, type } from './player.ts';

const counts = (page) => page.locator('[data-counts]');

test('two layouts take the same steps, and only one of them shifts', async ({ page }) => {
  await open(page, 'q=4786+957&versus=layout:forward');
  for (let press = 0; press < 3; press++) await page.keyboard.press('ArrowRight');
  await expectStep(page, 3);
  await expect(sentence(page)).toHaveText([/^Tens: 8 \+ 5 \+ 1 = 14/, /^Tens: 8 \+ 5 \+ 1 = 14/]);
  await expect(page.locator('[data-view="array"]')).toHaveCount(2);
  await expect(page.locator('[data-lead]')).toHaveCount(1);
  await page.keyboard.press('End');
  await expectResult(page, '5743');
  await expect(counts(page).first()).not.toContainText('shifted');
  await expect(counts(page).last()).toContainText('6 shifted');
});

for (const query of ['versus=multiply:karatsuba', 'multiply=karatsuba&versus=multiply:rows']) {
  test(`the shorter run waits for the longer, there and back: ${query}`, async ({ page }) => {
    await open(page, `q=12*34&${query}`);
    const last = Number(await page.getByRole('slider').getAttribute('max'));
    for (let step = 1; step <= last; step++) {
      await expect(page.locator('[data-result]')).toHaveCount(0);
      await page.keyboard.press('ArrowRight');
      await expectStep(page, step);
    }
    await expectResult(page, '408');
    await expect(sentence(page)).toHaveText(['So 12 × 34 = 408.', 'So 12 × 34 = 408.']);
    const products = (await counts(page).allTextContents()).map(
      (text) => text.match(/(\d+) digit products/)[1],
    );
    expect(products).toEqual(query.startsWith('versus') ? ['4', '3'] : ['3', '4']);
    await page.keyboard.press('ArrowLeft');
    await expectStep(page, last - 1);
    await expect(page).toHaveURL(new RegExp(`step=${last - 1}`));
    await page.reload();
    await expectStep(page, last - 1);
  });
}

test('it is chosen in the settings, follows a new calculation, and can be turned off', async ({ page }) => {
  await open(page, 'q=1300-522&step=4');
  await page.getByRole('button', { name: /base 10/ }).click();
  await page.getByLabel('Side by side with').selectOption('subtract:borrow');
  await expect(sentence(page)).toHaveCount(2);
  await expectStep(page, 4);
  await page.keyboard.press('Escape');
  await type(page, '52-27');
  await expect(sentence(page).last()).toContainText('52');
  await page.getByRole('button', { name: /base 10/ }).click();
  await page.getByLabel('Side by side with').selectOption('');
  await expect(sentence(page)).toHaveCount(1);
});

test('a bad value is named, and a second run that fails says why', async ({ page }) => {
  await open(page, 'q=1+2&versus=base:2');
  await expect(page.getByText('“base:2” for versus')).toBeVisible();
  await expect(sentence(page)).toHaveCount(1);
  await open(page, 'q=1.5+2&versus=mode:integer&step=end');
  await expect(page.getByRole('alert')).toContainText('whole');
  await expect(player(page)).toHaveAttribute('data-result', '3.5');
});
