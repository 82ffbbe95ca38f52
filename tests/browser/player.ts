import { expect } from '@playwright/test';

export const player = (page) => page.locator('[data-step]');
export const sentence = (page) => page.locator('[data-narration]');
export const lead = (page) => page.locator('[data-lead]');
export const button = (within, name) => within.getByRole('button', { name, exact: true });

export async function open(page, query) {
  await page.goto(`./?${query}`);
  await expect(player(page)).toHaveAttribute('aria-busy', 'false');
}

export async function type(page, text) {
  const box = page.getByRole('textbox', { name: 'Calculation' });
  await box.fill(text);
  await box.press('Enter');
}

export async function expectStep(page, step) {
  await expect(player(page)).toHaveAttribute('data-step', String(step));
}

export async function expectResult(page, value) {
  await expect(page.locator('[data-result]')).toHaveAttribute('data-result', value);
}

/** The digits of one number in a view, from left to right as they are drawn. */
export function drawn(page, view, register = 'result') {
  return page
    .locator(`[data-view="${view}"] [data-register="${register}"] [data-digit]`)
    .evaluateAll((digits) =>
      digits
        .sort((a, b) => a.getBoundingClientRect().x - b.getBoundingClientRect().x)
        .map((digit) => digit.textContent)
        .join(''),
    );
}

/** The writing on the paper, a line at a time, by where it really stands on the screen. */
export function paperLines(page) {
  return page.locator('[data-view="paper"] text:not(.label)').evaluateAll((texts) => {
    const lines = new Map();
    for (const text of texts) {
      const { e: x, f: y } = text.getCTM();
      lines.set(Math.round(y), [...(lines.get(Math.round(y)) ?? []), { x, text: text.textContent }]);
    }
    const read = (line) => line.sort((a, b) => a.x - b.x).map(({ text }) => text);
    return [...lines].sort(([a], [b]) => a - b).map(([, line]) => read(line).join(''));
  });
}
