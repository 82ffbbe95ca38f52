import { expect, test } from '@playwright/test';
import { button, expectStep, lead, open, sentence, type } from './player.ts';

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

test('it follows the lead view, which gets the whole room, until views are pinned', async ({ page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await open(page, 'q=(12+34)*5-6/4&step=12&present=1');
  await expect(views(page)).toHaveAttribute('data-view', 'expression');
  const room = await lead(page).boundingBox();
  expect(room.width).toBeGreaterThan(1850);
  expect(room.height).toBeGreaterThan(740);
  for (let presses = 0; presses < 30 && !/Units/.test(await sentence(page).textContent()); presses++)
    await page.keyboard.press('PageDown');
  await expect(views(page)).toHaveAttribute('data-view', 'paper');
  expect(await lead(page).boundingBox()).toEqual(room);

  await button(page, 'Paper').click();
  await page.getByRole('slider').fill('12');
  await expect(lead(page)).toHaveAttribute('data-view', 'paper');
  await button(page, 'Follow the step').click();
  await expect(views(page)).toHaveAttribute('data-view', 'expression');
});

test('a three-digit product has digits of 60 px in a hall', async ({ page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await open(page, 'q=347*286&step=14&present=1');
  const digit = lead(page).locator('text', { hasText: /^4$/ }).first();
  const size = () =>
    digit.evaluate((text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a);
  await expect.poll(size).toBeGreaterThanOrEqual(60);
});

test('the teacher types a calculation and turns Predict on without leaving', async ({ page }) => {
  await open(page, 'q=4786+957&present=1');
  await type(page, '86 + 57');
  await expect(sentence(page)).toContainText('Add 86 and 57');
  await page.keyboard.press('ArrowRight');
  await expectStep(page, 1);
  await button(page, 'Predict').click();
  await expect(page.getByLabel('Digit', { exact: true })).toBeFocused();
  await expect(button(page, 'Leave')).toBeVisible();
  expect(await overflow(page)).toBe(0);
});

test('an equation stays on one line at any width', async ({ page }) => {
  await open(page, 'q=5003-1278&step=7&present=1');
  const equations = sentence(page).locator('.equation');
  await expect(equations.last()).toHaveText(/^\d+ [−+] \d+ = \d+\W?$/);
  for (let width = 320; width <= 1920; width += 100) {
    await page.setViewportSize({ width, height: 1080 });
    const lines = await equations.evaluateAll((all) =>
      all.map((each) => Math.round(each.offsetHeight / parseFloat(getComputedStyle(each).lineHeight))),
    );
    expect(new Set(lines), `${width} px`).toEqual(new Set([1]));
  }
});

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
  await expect(button(page, 'Present')).toBeVisible();
});
