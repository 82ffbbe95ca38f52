import { expect, test } from '@playwright/test';
import { expectStep, open, sentence } from './player.ts';

const views = (page) => page.locator('[data-view]');
const overflow = (page) =>
  page
    .locator('.presenter')
    .evaluate((box) => Math.max(box.scrollHeight - box.clientHeight, box.scrollWidth - box.clientWidth));

for (const [width, height] of [
  [1024, 768],
  [1920, 1080],
]) {
  test(`is large and fits at ${width}×${height}`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await open(page, 'q=4786+957&step=3&present=1');
    await expect(views(page)).toHaveAttribute('data-view', 'paper');
    const digit = views(page).locator('text', { hasText: /^4$/ }).first();
    expect((await digit.boundingBox()).height).toBeGreaterThan(height / 16);
    const size = await sentence(page).evaluate(
      (p) => (parseFloat(getComputedStyle(p).fontSize) * p.getBoundingClientRect().width) / p.offsetWidth,
    );
    expect(size).toBeGreaterThan(height / 26);
    expect(await overflow(page)).toBe(0);

    await open(page, 'q=(12.5+0.75)*3/8&step=20&present=1&views=paper,array,list,code');
    await expect(views(page)).toHaveCount(4);
    expect(await overflow(page)).toBe(0);
  });
}

test('a clicker drives it, its other keys do no harm, and Escape leaves', async ({ page }) => {
  await open(page, 'q=4786+957');
  await page.getByRole('button', { name: 'Present' }).click();
  await expect.poll(() => page.evaluate(() => Boolean(document.fullscreenElement))).toBe(true);
  await expect(page.locator('header')).toHaveAttribute('inert');
  for (const key of [
    'PageDown',
    'ArrowRight',
    'ArrowDown',
    'PageDown',
    'PageUp',
    'ArrowUp',
    'b',
    '.',
    'F5',
    'Shift+F5',
  ])
    await page.keyboard.press(key);
  await expectStep(page, 2);
  await page.getByRole('button', { name: 'Code', exact: true }).click();
  await expect(views(page)).toHaveCount(2);
  await page.keyboard.press('Escape');
  await expect(views(page)).toHaveCount(4);
  await expectStep(page, 2);
  await expect(page.getByRole('button', { name: 'Present' })).toBeFocused();
  await expect(page.locator('header')).not.toHaveAttribute('inert');
  await expect.poll(() => page.evaluate(() => document.fullscreenElement)).toBe(null);
});

test('fills the window of the widget when full screen is refused', async ({ page }) => {
  await page.addInitScript(
    () => (Element.prototype.requestFullscreen = () => Promise.reject(new TypeError())),
  );
  await page.goto('./embed.html?q=4786+957');
  await page.getByRole('button', { name: 'Present' }).click();
  await expect
    .poll(async () => Math.round((await page.locator('.presenter').boundingBox()).height))
    .toBe(768);
  await page.getByRole('button', { name: 'Leave' }).click();
  await expect(page.getByRole('textbox', { name: 'Calculation' })).toBeVisible();
});
