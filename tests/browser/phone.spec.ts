import { expect, test } from '@playwright/test';
import { button, expectStep, lead, open, sentence } from './player.ts';

test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, reducedMotion: 'reduce' });

const inSight = (page) => page.locator('[data-view]:visible');

async function expectOneScreen(page, leastHeight) {
  const { width, height } = await lead(page).locator('svg').boundingBox();
  expect(width).toBeGreaterThanOrEqual(334);
  expect(height).toBeGreaterThanOrEqual(leastHeight);
  for (const part of [sentence(page), lead(page), page.locator('.transport .primary')])
    await expect(part).toBeInViewport({ ratio: 0.99 });
  const size = await page.locator('html').evaluate((html) => [html.scrollWidth, html.scrollHeight]);
  expect(size).toEqual([360, 740]);
}

for (const lang of ['en', 'ro', 'pl', 'zh'])
  test(`sentence, lead view, answer box and Next share one screen: ${lang}`, async ({ page }) => {
    await open(page, `q=(12+34)*5-6/4&step=12&lang=${lang}`);
    await expectOneScreen(page, 330);
    await open(page, `q=86+57&step=2&predict=1&lang=${lang}`);
    await expectOneScreen(page, 250);
    const before = await lead(page).boundingBox();
    // The dropped carry gets a long remark.
    const answers = page.locator('[data-answer]');
    await answers.first().fill('3');
    await answers.last().fill('1');
    await page.locator('[data-predict] .primary').tap();
    await expect(page.locator('.remark')).not.toBeEmpty();
    await expect(answers.first()).toBeInViewport({ ratio: 1 });
    await expectOneScreen(page, 250);
    expect(await lead(page).boundingBox()).toEqual(before);
  });

test('a tab shows another view for one step, and the pin keeps it', async ({ page }) => {
  await open(page, 'q=4786+957');
  await button(page, 'List').tap();
  await expect(inSight(page)).toHaveAttribute('data-view', 'list');
  await button(page, 'Next').tap();
  await expect(inSight(page)).toHaveAttribute('data-view', 'paper');

  await button(page, 'Code').tap();
  await button(page, 'Keep this view in front').tap();
  await button(page, 'Next').tap();
  await expectStep(page, 2);
  await expect(inSight(page)).toHaveAttribute('data-view', 'code');
  await expect(lead(page)).toHaveAttribute('data-view', 'code');
  await button(page, 'Keep this view in front').tap();
  await expect(inSight(page)).toHaveAttribute('data-view', 'paper');
});

test('the other pages are behind one button', async ({ page }) => {
  await open(page, '');
  await button(page, 'Pages').tap();
  await page.getByRole('link', { name: 'Calculator' }).tap();
  await expect(page).toHaveURL(/calculator\/$/);
  await expect(page.locator('[data-menu]')).toHaveCount(0);
});
